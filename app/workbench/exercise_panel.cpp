#include "app/workbench/exercise_panel.h"

#include "app/workbench/samples.h"
#include "core/support/limits.h"
#include "views/coach_bar.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>

namespace lambent {

ExercisePanel::ExercisePanel(OpenDocument& document, Analyser& analyser, const Commands& commands)
    : document_(&document), analyser_(&analyser), bar_(new CoachBar) {
    for (const Command command : {Command::CheckAnswer, Command::AnswerNoProof, Command::NextExercise})
        bar_->addButton(commands[command]);
    newColumn(this)->addWidget(bar_);
    connect(&document, &OpenDocument::changed, this, &ExercisePanel::follow);
    connect(&lane_, &Lane::failed, this, [this](const std::string& why) {
        bar_->setFeedback({"The answer was not checked: " + why + ".", Tone::Plain});
    });
    follow();
}

void ExercisePanel::follow() {
    lane_.drop();
    marking_.reset();
    present();
}

void ExercisePanel::present() {
    const Document& content = document_->content();
    bar_->setVisible(content.exercise.has_value());
    if (content.exercise) {
        bar_->setTask(qString(content.title.empty() ? "Exercise" : content.title) + tr("  ·  in ") +
                          qString(nameOf(content.calculus)),
                      qString(content.note));
        bar_->setFeedback(marking_ ? Message{marking_->text, marking_->right ? Tone::Accent : Tone::Blame}
                                   : Message{"Any two atoms that match can be linked. Press Check when you are "
                                             "done, or No proof if there is none."});
    }
    emit changed();
}

void ExercisePanel::check() {
    lane_.run([this, subject = document_->subject(), content = document_->content()](const Lane::Job& job) {
        Budget budget = job.budget(limits::secondsOfJob);
        job.post(
            [this, marking = mark(*content.exercise, *subject->frame, subject->calculus, content.links, budget)] {
                marking_ = marking;
                if (marking.right)
                    rememberSolved(document_->content());
                if (marking.telling)
                    analyser_->disclose();
                present();
            });
    });
}

bool ExercisePanel::can(Command command) const {
    return command == Command::NextExercise ? exerciseAfter(document_->content()) != nullptr : isOpen();
}

void ExercisePanel::perform(Command command) {
    document_->claimNoProof(command == Command::AnswerNoProof);
    check();
}

} // namespace lambent
