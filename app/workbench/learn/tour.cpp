#include "app/workbench/learn/tour.h"

#include "views/coach_bar.h"

#include <QBoxLayout>

namespace lambent {

Tour::Tour(const Actions& actions) : bar_(new CoachBar) {
    bar_->addButton(actions["learn.nextChapter"]);
    bar_->addButton(actions["learn.endTour"]);
    newColumn(this)->addWidget(bar_);
    hide();
    handlers_.add("learn.endTour", [this] { end(); }, [this] { return chapter_.has_value(); });
}

void Tour::start(std::size_t chapter) {
    chapter_ = chapter;
    step_ = 0;
    show();
    emit started();
    emit changed();
}

std::optional<std::size_t> Tour::nextChapter() const {
    return chapter_ && *chapter_ + 1 < tourChapters().size() ? std::optional(*chapter_ + 1) : std::nullopt;
}

void Tour::follow(const TourFacts& facts) {
    if (!chapter_)
        return;
    const TourChapter& chapter = tourChapters()[*chapter_];
    if (facts.document.words != chapter.document.words || facts.document.calculus != chapter.document.calculus ||
        (facts.document.sequent != chapter.document.sequent && !hasPostulates(chapter.document.calculus))) {
        end(); // the user has gone on to something else
        return;
    }
    while (chapter.steps[step_].isDone != nullptr && chapter.steps[step_].isDone(facts))
        ++step_;
    bar_->setTask(tr("%1 · Step %2 of %3: ").arg(chapter.subject).arg(step_ + 1).arg(chapter.steps.size()) +
                      chapter.steps[step_].title,
                  chapter.steps[step_].task);
}

void Tour::end() {
    chapter_.reset();
    hide();
    emit changed();
}

} // namespace lambent
