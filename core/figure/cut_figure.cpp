#include "core/figure/cut_figure.h"

#include "core/figure/logic_text.h"
#include "core/figure/net_planner.h"

#include <ranges>
#include <utility>

namespace lambent {
namespace {

constexpr double cutPitch = 17; // between a cut and what it passes under
constexpr double cutLabelHeight = 14;

} // namespace

CutPainter::CutPainter(const CutNet& net, Lettering lettering, std::optional<double> width, Measure measure)
    : net_(&net), measure_(std::move(measure)),
      layout_(NetPlanner(net.frame(), net.calculus(), lettering, measure_)
                  .layOut({.width = width, .links = net.links(), .cuts = net.cuts()})) {
    for (FigureLine& line : layout_.lines) // the polarities beside the circles would outlast their nodes
        std::erase_if(line.figure.labels, [](const Label& label) { return label.role == Role::Badge; });
    Reduction state(net);
    for (const Cut cut : state.cuts()) {
        double& depth = layout_.lines[layout_.placeOf(cut.left).line].depth;
        depth = std::max(depth, lowestLevel(cut, 0) + cutLabelHeight / 2);
    }
    // A step only joins links, so the first state and the last have the tallest. Others are squeezed if need be.
    std::vector<double> heights = drawingOf(state, {}).heights;
    state.finish();
    std::ranges::transform(heights, drawingOf(state, {}).heights, heights.begin(),
                           [](double first, double last) { return std::max(first, last); });
    heights_ = std::move(heights);
    const NetDrawing first = drawingOf(Reduction(net), {});
    extent_ = first.figure.bounds().united(drawingOf(state, {}).figure.bounds()).grown(4, 0);
    extent_.top = std::min(extent_.top, -heights_.front());
    extent_.bottom = std::max(extent_.bottom, first.baselines.back() + layout_.lines.back().depth);
}

/// The y at which a cut runs, if what it encloses reaches down to `inside`.
double CutPainter::levelBelow(Cut cut, double inside) const {
    return std::max({inside, layout_.nodes[cut.left].box().bottom, layout_.nodes[cut.right].box().bottom}) +
           cutPitch;
}

/// The greatest such y for the cut and all that may come of it.
double CutPainter::lowestLevel(Cut cut, double inside) const {
    const Frame::Node& left = net_->frame()[cut.left];
    const Frame::Node& right = net_->frame()[cut.right];
    if (left.isLeaf())
        return levelBelow(cut, inside);
    const double inner = lowestLevel({left.premises[1], right.premises[0]}, inside);
    return std::max(levelBelow(cut, inside), lowestLevel({left.premises[0], right.premises[1]}, inner));
}

NetDrawing CutPainter::drawingOf(const Reduction& state, std::vector<NodeId> lit) const {
    const Frame& frame = net_->frame();
    NetScene scene{
        .links = state.links(), .marks = {.litNodes = std::move(lit)}, .heights = heights_, .rigid = true};
    for (NodeId node = 0; node < frame.nodeCount(); ++node) {
        if (!state.isGone(node))
            continue;
        scene.marks.paint.nodes[node] = Ink::None;
        for (const NodeId premise : frame.premisesOf(node))
            scene.marks.paint.edges[premise] = Ink::None;
    }
    return drawNet(frame, layout_, scene, measure_);
}

Figure CutPainter::figure(const Reduction& state, std::optional<std::size_t> marked) const {
    const Cut lit = marked ? state.cuts().at(*marked) : Cut();
    NetDrawing drawing = drawingOf(state, marked ? std::vector{lit.left, lit.right} : std::vector<NodeId>());
    NodeId lastRoot = -1;
    double level = 0;
    for (const Cut cut : std::views::reverse(state.cuts())) {
        // The cuts that come of one cut are nested. Its root is the next one after their nodes.
        const NodeId root = *std::ranges::upper_bound(net_->cuts(), cut.left);
        level = levelBelow(cut, std::exchange(lastRoot, root) == root ? level : 0);
        const Point down{0, drawing.baselines[layout_.placeOf(cut.left).line]};
        const Point from = layout_.nodes[cut.left].box().south() + down;
        const Point to = layout_.nodes[cut.right].box().south() + down;
        const double y = level + down.y;
        Stroke cup{.points = {from, {from.x, y}, {to.x, y}, to},
                   .pen = Pen::Axiom,
                   .ink = Ink::Orange,
                   .radius = 9,
                   .tag = tagOf(cut)};
        if (cut == lit)
            cup.pen = Pen::Strong;
        drawing.figure.strokes.push_back(std::move(cup));
        Label label = inked(labelAt(prose("cut"), Role::Badge, {}, measure_), Ink::Orange);
        label.plate = {Box::around({(from.x + to.x) / 2, y}, label.width + 6, cutLabelHeight), 4, Ink::Paper,
                       Ink::None, tagOf(cut)};
        if (std::abs(to.x - from.x) >= label.width + 16) // on a narrower cut it would hide the line
            drawing.figure.labels.push_back(std::move(label));
    }
    return std::move(drawing.figure);
}

Heirs CutPainter::heirsOf(const Reduction& state, std::size_t cut) {
    const Cut ends = state.cuts().at(cut);
    const Frame::Node& left = state.net().frame()[ends.left];
    if (!left.isAtom()) {
        Heirs heirs;
        for (const NodeId premise : state.net().frame().premisesOf(ends.left))
            heirs.emplace_back(tagOf(ends), tagOf({premise}));
        return heirs;
    }
    const AtomId one = left.atoms.first;
    const AtomId other = state.net().frame()[ends.right].atoms.first;
    const Tag joined = Tag::link(Link::between(state.partnerOf(one), state.partnerOf(other)));
    return {{Tag::link(Link::between(one, state.partnerOf(one))), joined},
            {Tag::link(Link::between(other, state.partnerOf(other))), joined}};
}

Text termTextOf(const Reduction& state) {
    const Frame& frame = state.net().frame();
    return frame.isClassical() ? Text() : termText(state.term(), frame.sequent().words);
}

} // namespace lambent
