#include "core/engines/moot/search_replay.h"

#include "core/engines/moot/proof_search.h"
#include "core/figure/net_figure.h"
#include "core/figure/net_fit.h"
#include "core/support/limits.h"

#include <algorithm>

namespace lambent {
namespace {

/// Records a ProofSearch. The links in force at a step are recovered by following `inputs[0]` back through the
/// trace.
class SearchReplay : public Replay {
public:
    SearchReplay(Frame frame, Calculus calculus, Budget& budget) : frame_(std::move(frame)), calculus_(calculus) {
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

    Figure state(const Scene& scene, const Measure& measure) const override {
        NetMarks marks;
        if (const Step* step = stepAt(scene.position)) {
            const Link link{step->span.first, step->span.last};
            if (step->outcome == Step::Outcome::Added)
                marks.lit = {link};
            else if (link.low == link.high)
                marks.blame = Reason{.nodes = {frame_.nodeOf(link.low)}};
            else if (step->outcome == Step::Outcome::Failed && !isComplete(*step))
                marks.blame = Reason{.links = {link}};
        }
        return drawingOf(scene, links(scene), marks, measure).figure;
    }

    Box extent(const Scene& scene, const Measure& measure) const override {
        const NetDrawing drawing = drawingOf(scene, links(scene), {}, measure);
        Box box = drawing.figure.bounds().grown(6, 0);
        box.top = std::min(box.top, -drawing.heights.front());
        return box;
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
    /// Draws the net with room above each line for the expected links, so that the lines seldom move between steps.
    NetDrawing drawingOf(const Scene& scene, const Links& made, const NetMarks& marks,
                         const Measure& measure) const {
        const NetPlanner planner(frame_, calculus_, scene.lettering, measure);
        const std::optional<double> width = scene.width ? std::optional(*scene.width - 12) : std::nullopt;
        NetLayout layout = planner.layOut({width});
        if (layout.lines.size() > 2)
            layout = planner.layOut({width, Detail::Compact});
        return drawNet(frame_, layout, {.links = made, .marks = marks, .heights = roomForLinks(layout)}, measure);
    }

    bool isComplete(const Step& step) const {
        return 2 * std::ssize(links({.position = step.result + 1UL})) == frame_.atomCount();
    }

    Frame frame_;
    Calculus calculus_;
    Links last_;
};

} // namespace

std::shared_ptr<const Replay> searchReplay(const Frame& frame, Calculus calculus, Budget& budget) {
    return std::make_shared<SearchReplay>(frame, calculus, budget);
}

} // namespace lambent
