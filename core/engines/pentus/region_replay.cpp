#include "core/engines/pentus/region_replay.h"

#include "core/engines/arc_replay.h"
#include "core/engines/pentus/regions.h"
#include "core/support/text.h"

#include <algorithm>
#include <numeric>
#include <ranges>

namespace lambent {
namespace {

/// The engine fills its cells on demand, from the top. Its steps are played by width instead, which is as valid an
/// order, and easier to follow.
class RegionReplay : public ArcReplay {
public:
    RegionReplay(const Frame& frame, Calculus calculus, Budget& budget) : frame_(std::make_shared<Frame>(frame)) {
        opening_ =
            "The links cut the plane into regions, and each must hold exactly one par. An arc stands for the "
            "linkings of some atoms that look alike from outside.";
        Trace run;
        Count proofs;
        std::string stopped;
        try {
            Budget limited = budget.withMemory(mostReplayBytes);
            const Forest forest = regionForest(frame, calculus, limited, &run);
            proofs = Tally(forest, {}).count();
        } catch (const Stopped& stop) {
            stopped = stop.what();
        }
        std::vector<ChartArc> arcs = playByWidth(run);
        for (const std::size_t index : std::views::iota(std::size_t{0}, trace_.size()) | std::views::reverse) {
            const Step& step = trace_[index];
            if (step.outcome == Step::Outcome::Proved || (step.result >= 0 && arcs[step.result].inProof))
                for (const int arc : {step.result, step.inputs[0], step.inputs[1]})
                    if (arc >= 0)
                        arcs[arc].inProof = true;
        }
        setArcs(std::move(arcs), proofs, stopped);
    }

private:
    const Frame& frame() const override { return *frame_; }
    std::string nameOfArc(int arc) const override {
        return arc < 0 ? "two neighbours" : "R" + subscript(static_cast<std::size_t>(arc) + 1);
    }

    /// Fills the trace, and returns the arcs, numbered anew in the order in which it makes them.
    std::vector<ChartArc> playByWidth(const Trace& run) {
        std::vector<std::uint32_t> order(run.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::sort(
            order, {}, [&](std::uint32_t at) { return std::tuple(run[at].span.size(), run[at].span.first, at); });
        trace_.start([own = frame_](const Step& step) { return narrateRegions(*own, step); });
        std::vector<ChartArc> arcs;
        std::vector<int> renamed(run.size(), -1);
        for (const std::uint32_t at : order) {
            Step step = run[at];
            for (int& input : step.inputs)
                input = input < 0 ? -1 : renamed[input];
            if (step.result >= 0) {
                const bool fresh = renamed[step.result] < 0;
                if (fresh) {
                    renamed[step.result] = static_cast<int>(arcs.size());
                    arcs.push_back({step.span, step.inputs, static_cast<std::uint32_t>(trace_.size() + 1)});
                }
                step.result = renamed[step.result];
                step.outcome = step.reason == regionsProved ? Step::Outcome::Proved
                               : fresh                      ? Step::Outcome::Added
                                                            : Step::Outcome::Merged;
            }
            trace_.add(step);
        }
        if (run.truncated())
            trace_.truncate();
        return arcs;
    }

    std::shared_ptr<const Frame> frame_;
};

} // namespace

std::shared_ptr<const Replay> regionReplay(const Frame& frame, Calculus calculus, Budget& budget) {
    return std::make_shared<RegionReplay>(frame, calculus, budget);
}

} // namespace lambent
