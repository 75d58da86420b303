#include "app/workbench/learn/tour.h"

#include "views/coach_bar.h"

#include <QBoxLayout>

namespace lambent {
namespace {

constexpr std::array<std::pair<const char*, const char*>, 6> tourSteps{{
    {"Take an atom in hand",
     "Each word has a type, unfolded here into atoms. A proof links each atom marked − to one of the same "
     "name marked +, and the faint arcs are the links that every proof holds. Click np₁, the first atom on the "
     "left."},
    {"Ask why not", "Only np₂ lights up, since no proof links np₁ to any other. Point at the dim np₄, and read the "
                    "reason under the net."},
    {"Make a link",
     "Every link that is refused has such a reason, and every link that is lit leads to a proof. Click np₂."},
    {"Finish the proof", "The matrices on the right show what is left. Link s₃ to s₆, and np₄ to np₅."},
    {"Read the proof", "The net is a proof, and its term stands under it. Choose Panels ▸ Derivation to see it "
                       "as a natural deduction."},
    {"Go on by yourself",
     "File ▸ Export puts any figure into a paper. Type a sequent of your own in the top line, open a grammar "
     "from File ▸ Gallery, or try Learn ▸ Exercises."},
}};

} // namespace

Tour::Tour(const Analyser& analyser, const Linker& linker, const Actions& actions)
    : analyser_(&analyser), linker_(&linker), bar_(new CoachBar) {
    bar_->addButton(actions["learn.endTour"]);
    newColumn(this)->addWidget(bar_);
    hide();
    handlers_.add("learn.endTour", [this] { end(); }, [this] { return step_ >= 0; });
}

Document Tour::document() {
    return {.sequent = R"(np, (np\s)/np, np => s)", .title = "Guided tour", .words = {"Ada", "admires", "Grace"}};
}

void Tour::start() {
    frame_ = analyser_->analysis().net()->frame;
    step_ = 0;
    show();
    follow(false);
    emit changed();
}

/// Whether the user has done the current step. A step also counts as done if the user has run ahead of it.
bool Tour::isDone(bool derivationShown) const {
    const Analysis& analysis = analyser_->analysis();
    const bool linked = !analysis.links().empty();
    switch (step_) {
    case 0: return linked || linker_->attention().selected == 1;
    case 1: return linked || cellOf(analysis, linker_->attention()) == Link{1, 4};
    case 2: return linked;
    case 3: return analysis.proof.has_value();
    case 4: return derivationShown;
    default: return false;
    }
}

void Tour::follow(bool derivationShown) {
    if (step_ < 0)
        return;
    if (const auto& problem = analyser_->analysis().net(); !problem || problem->frame != frame_) {
        end();
        return;
    }
    while (isDone(derivationShown))
        ++step_;
    bar_->setTask(tr("Step %1 of %2: ").arg(step_ + 1).arg(tourSteps.size()) + tourSteps.at(step_).first,
                  tourSteps.at(step_).second);
}

void Tour::end() {
    step_ = -1;
    hide();
    emit changed();
}

} // namespace lambent
