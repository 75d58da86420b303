#include "core/engines/classical/sequent_replay.h"

#include "core/engines/classical/sequent_search.h"
#include "core/engines/net_replay.h"

namespace lambent {
namespace {

class SequentReplay : public NetReplay {
public:
    SequentReplay(Frame frame, Calculus calculus, Budget& budget) : NetReplay(std::move(frame), calculus) {
        opening_ =
            "Pars are removed at once. The search then focuses on a tensor, and shares out the other formulas. "
            "Each sequent is proved once, and is shown when that ends.";
        first_ = pack(budget, [&](Budget& limited) { return sequentForest(frame_, calculus, limited, &trace_); });
    }

    Links links(const Scene& scene) const override {
        const Step* step = stepAt(scene.position);
        if (step == nullptr)
            return scene.position == 0 ? Links() : first_;
        return step->action == Step::Action::Link ? Links{{step->span.first, step->span.last}} : Links();
    }

private:
    NetMarks marksOf(const Step& step) const override {
        if (step.action == Step::Action::Link)
            return {.lit = {{step.span.first, step.span.last}}};
        return step.outcome == Step::Outcome::Failed ? NetMarks{.blame = Reason{.nodes = {step.inputs[0]}}}
                                                     : NetMarks{.litNodes = {step.inputs[0]}};
    }

    Links first_;
};

} // namespace

std::shared_ptr<const Replay> sequentReplay(const Frame& frame, Calculus calculus, Budget& budget) {
    return std::make_shared<SequentReplay>(frame, calculus, budget);
}

} // namespace lambent
