#include "core/engines/moot/search_replay.h"

#include "core/engines/moot/proof_search.h"
#include "core/engines/net_replay.h"
#include "core/support/limits.h"

#include <algorithm>

namespace lambent {
namespace {

/// Records a ProofSearch. The links in force at a step are recovered by following `inputs[0]` back through the
/// trace.
class SearchReplay : public NetReplay {
public:
    SearchReplay(Frame frame, Calculus calculus, Budget& budget) : NetReplay(std::move(frame), calculus) {
        trace_ = Trace(limits::stepsOfSearchReplay);
        opening_ = "The search links the most constrained atom first, and backtracks at a dead end.";
        std::uint64_t proofs = 0;
        try {
            ProofSearch search(frame_, calculus, {}, &trace_);
            for (; !trace_.truncated(); ++proofs) {
                const auto proof = search.next(budget);
                if (!proof)
                    break;
                last_ = proof->links();
            }
            closing_ = closingOfSearch(proofs, "");
        } catch (const Stopped& stop) {
            closing_ = closingOfSearch(proofs, stop.what());
        }
    }

    Links links(const Scene& scene) const override {
        const Step* step = stepAt(scene.position);
        if (step == nullptr)
            return scene.position == 0 ? Links() : last_;
        Links made;
        for (int index = step->outcome == Step::Outcome::Added ? step->result : step->inputs[0]; index >= 0;
             index = trace_[index].inputs[0])
            made.push_back({trace_[index].span.first, trace_[index].span.last});
        std::ranges::sort(made);
        return made;
    }

private:
    NetMarks marksOf(const Step& step) const override {
        const Link link{step.span.first, step.span.last};
        if (step.outcome == Step::Outcome::Added)
            return {.lit = {link}};
        if (link.low == link.high)
            return {.blame = Reason{.nodes = {frame_.nodeOf(link.low)}}};
        return step.outcome == Step::Outcome::Failed && !isComplete(step)
                   ? NetMarks{.blame = Reason{.links = {link}}}
                   : NetMarks();
    }

    bool isComplete(const Step& step) const {
        return 2 * std::ssize(links({.position = step.result + std::size_t{1}})) == frame_.atomCount();
    }

    Links last_;
};

} // namespace

std::shared_ptr<const Replay> searchReplay(const Frame& frame, Calculus calculus, Budget& budget) {
    return std::make_shared<SearchReplay>(frame, calculus, budget);
}

} // namespace lambent
