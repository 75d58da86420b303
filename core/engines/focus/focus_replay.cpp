#include "core/engines/focus/focus_replay.h"

#include "core/engines/focus/focus.h"
#include "core/engines/net_replay.h"

namespace lambent {
namespace {

class FocusReplay : public NetReplay {
public:
    FocusReplay(Frame frame, Calculus calculus, Budget& budget) : NetReplay(std::move(frame), calculus) {
        opening_ =
            "To prove an atom, the search focuses on a formula with that head, and proves its arguments from "
            "the rest. Each such task is done once, and is shown when it ends.";
        first_ = pack(
            budget, [&](Budget& limited) { return focusedForest(frame_, calculus, {.trace = &trace_}, limited); });
    }

    Links links(const Scene& scene) const override {
        const Step* step = stepAt(scene.position);
        if (step == nullptr)
            return scene.position == 0 ? Links() : first_;
        return step->outcome == Step::Outcome::Failed ? Links() : Links{{step->span.first, step->span.last}};
    }

private:
    NetMarks marksOf(const Step& step) const override {
        const Link link{step.span.first, step.span.last};
        const NodeId inFocus = frame_.inputOf(frame_.nodeOf(frame_.negativeEnd(link)));
        return step.outcome == Step::Outcome::Failed
                   ? NetMarks{.blame = Reason{.nodes = {inFocus}, .links = {link}}}
                   : NetMarks{.lit = {link}, .litNodes = {inFocus}};
    }

    Links first_;
};

} // namespace

std::shared_ptr<const Replay> focusReplay(const Frame& frame, Calculus calculus, Budget& budget) {
    return std::make_shared<FocusReplay>(frame, calculus, budget);
}

} // namespace lambent
