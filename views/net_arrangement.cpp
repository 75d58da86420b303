#include "views/net_arrangement.h"

#include "views/paint/fonts.h"

#include <utility>

namespace lambent {
namespace {

constexpr double chooserRoom = 18;

bool foldsPhrases(const Marks& marks) {
    return std::ranges::count(marks, std::optional(Detail::Folded), &Mark::detail) > 0;
}

Links differenceOf(const Links& a, const Links& b) {
    Links differing;
    std::ranges::set_symmetric_difference(a, b, std::back_inserter(differing));
    return differing;
}

} // namespace

bool NetArrangement::isComplete() const {
    return 2 * std::ssize(content_.links) == content_.frame->atomCount();
}

Box NetArrangement::boxOf(AtomId atom) const {
    const NodeId node = content_.frame->nodeOf(atom);
    return layout().nodes[node].box().moved({0, inLines() ? baselines_[layout().placeOf(node).line] - lift_ : 0});
}

NetScene NetArrangement::sceneOf(const NetMarks& marks) const {
    return {content_.links, content_.essential, marks, content_.marks, content_.compared};
}

Figure NetArrangement::figure(const NetMarks& marks) const {
    NetScene scene = sceneOf(marks);
    scene.heights = inLines() ? heights_ : std::vector<double>();
    scene.rigid = true;
    Figure drawn = drawNet(*content_.frame, layout(), scene, measureText).figure;
    if (lift_ == 0)
        return drawn;
    Figure lifted;
    lifted.add(std::move(drawn), {0, -lift_});
    return lifted;
}

/// Stacks the lines and sets the extent. Each line gets at least its height in `heights`.
void NetArrangement::stackLines(const std::vector<double>& heights) {
    NetScene scene = sceneOf({});
    scene.heights = heights;
    NetDrawing drawing = drawNet(*content_.frame, layout(), scene, measureText);
    heights_ = std::move(drawing.heights);
    baselines_ = std::move(drawing.baselines);
    const double margin = layout().lines.size() > 1 ? stubMargin : 0;
    extent_ = content_.graph ? drawing.figure.bounds().grown(30, 4)
                             : Box{-margin, -heights_.front(), layout().width + margin,
                                   baselines_.back() + layout().lines.back().depth};
}

void NetArrangement::layOut() {
    lift_ = 0;
    extent_ = {};
    if (!content_.frame)
        return;
    if (content_.graph) {
        stackLines({});
        return;
    }
    NetStyle style{.essential = content_.essential, .marks = content_.marks, .links = content_.links};
    style.kept = content_.compared.empty() ? Links() : differenceOf(content_.links, content_.compared);
    style.wordRoom = content_.choosers ? chooserRoom : 0;
    ScreenRoom room = room_;
    room.mayFold = isComplete();
    if (room.scale && !room.detail) {
        room.detail = fitted_.style.detail;
        style.phraseWidth = fitted_.style.phraseWidth;
    }
    fitted_ = fitNet(*content_.planner, std::move(style), room);
    stackLines(isComplete() ? std::vector<double>() : roomForLinks(layout()));
}

bool NetArrangement::needsLayout(const Content& before) const {
    const Content& now = content_;
    const bool folded = fitted_.style.detail == Detail::Folded || foldsPhrases(now.marks);
    return !inLines() || now.planner != before.planner || now.graph != before.graph ||
           now.essential != before.essential || now.marks != before.marks || now.choosers != before.choosers ||
           (folded && (now.links != before.links || now.compared != before.compared));
}

bool NetArrangement::setContent(Content content, AtomId anchor) {
    const Content before = std::exchange(content_, std::move(content));
    if (needsLayout(before)) {
        layOut();
        return true;
    }
    const std::size_t changed = differenceOf(before.links, content_.links).size();
    if (changed == 0 && before.compared == content_.compared)
        return false;
    if (changed > 1 && before.links.size() != content_.links.size()) { // as when the net is finished or cleared
        const bool fitted = fits();
        lift_ = 0;
        stackLines(isComplete() ? std::vector<double>() : roomForLinks(layout()));
        if (fitted && !fits())
            stackLines(roomForLinks(layout()));
        if (!fitted || room_.scale || fits())
            return false;
        layOut();
        return true;
    }
    // The extent grows alike at both ends, so that a view which centres it does not move.
    const Box old = extent_;
    const int line = anchor == 0 ? 0 : layout().placeOf(content_.frame->nodeOf(anchor)).line;
    lift_ -= baselines_[line];
    stackLines(std::vector(heights_));
    lift_ += baselines_[line];
    extent_ = old.grown(0, std::max({0.0, old.top - extent_.top + lift_, extent_.bottom - lift_ - old.bottom}));
    return false;
}

bool NetArrangement::setRoom(const ScreenRoom& room) {
    if (std::exchange(room_, room) == room || !inLines())
        return false;
    layOut();
    return true;
}

} // namespace lambent
