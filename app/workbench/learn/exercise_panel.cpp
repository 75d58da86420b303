#include "app/workbench/learn/exercise_panel.h"

#include "app/workbench/learn/samples.h"
#include "core/support/limits.h"
#include "views/coach_bar.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>

namespace lambent {

ExercisePanel::ExercisePanel(OpenDocument& document, Analyser& analyser, const Actions& actions)
    : document_(&document), analyser_(&analyser), bar_(new CoachBar) {
    for (const char* name : {"learn.check", "learn.noProof", "learn.nextExercise"})
        bar_->addButton(actions[name]);
    newColumn(this)->addWidget(bar_);
    connect(&document, &OpenDocument::changed, this, &ExercisePanel::follow);
    connect(&job_, &BackgroundJob::failed, this, [this](const std::string& why) {
        bar_->setFeedback({"The answer was not checked: " + why + ".", Tone::Plain});
    });
    follow();
    handlers_.add("learn.check", [this] { check(false); }, [this] { return isOpen(); });
    handlers_.add("learn.noProof", [this] { check(true); }, [this] { return isOpen(); });
}

void ExercisePanel::follow() {
    job_.drop();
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

void ExercisePanel::check(bool claimsNoProof) {
    Document answered = document_->content();
    answered.exercise->claimsNoProof = claimsNoProof;
    document_->edit(std::move(answered), tr("Answer"));
    job_.start([this, session = document_->session()](const BackgroundJob::Run& run) {
        Budget budget = run.budget(limits::secondsOfJob);
        run.post([this, marking = session.markExercise(budget)] {
            marking_ = marking;
            if (marking.right)
                rememberSolved(document_->content());
            if (marking.telling)
                analyser_->disclose();
            present();
        });
    });
}

} // namespace lambent
