#include "core/engines/net_replay.h"

#include "core/figure/net_fit.h"
#include "core/support/text.h"

namespace lambent {

Links NetReplay::pack(const Budget& budget, const std::function<Forest(Budget&)>& search) {
    try {
        Budget limited = budget.withMemory(mostReplayBytes);
        const Forest forest = search(limited);
        const Tally tally(forest, {});
        closing_ = trace_.truncated()
                       ? closingOfSearch(0, "")
                       : "The search is over, and has found " + counted(tally.count(), "proof") + ".";
        return tally.count().isZero() ? Links() : tally.at(0);
    } catch (const Stopped& stop) {
        closing_ = closingOfSearch(0, stop.what());
        return {};
    }
}

/// Draws the net with room above each line for the expected links, so that the lines seldom move between steps.
NetDrawing NetReplay::drawingOf(const Scene& scene, const NetMarks& marks, const Measure& measure) const {
    const NetPlanner planner(frame_, calculus_, scene.lettering, measure);
    const std::optional<double> width = scene.width ? std::optional(*scene.width - 12) : std::nullopt;
    NetLayout layout = planner.layOut({width});
    if (layout.lines.size() > 2)
        layout = planner.layOut({width, Detail::Compact});
    return drawNet(frame_, layout, {.links = links(scene), .marks = marks, .heights = roomForLinks(layout)},
                   measure);
}

Figure NetReplay::state(const Scene& scene, const Measure& measure) const {
    const Step* step = stepAt(scene.position);
    return drawingOf(scene, step == nullptr ? NetMarks() : marksOf(*step), measure).figure;
}

Box NetReplay::extent(const Scene& scene, const Measure& measure) const {
    const NetDrawing drawing = drawingOf(scene, {}, measure);
    Box box = drawing.figure.bounds().grown(6, 0);
    box.top = std::min(box.top, -drawing.heights.front());
    return box;
}

} // namespace lambent
