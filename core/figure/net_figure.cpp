#include "core/figure/net_figure.h"

#include <set>

namespace lambent {
namespace {

Stroke styled(Stroke stroke, Pen pen, Ink ink, bool arrow) {
    stroke.pen = pen;
    stroke.ink = ink;
    stroke.arrow = arrow;
    return stroke;
}

Stroke reversed(Stroke stroke) {
    std::ranges::reverse(stroke.points);
    std::swap(stroke.from, stroke.to);
    return stroke;
}

/// Where the line from a box's centre to `target` leaves the box.
Point exitOf(const Box& box, Point target) {
    const Point way = target - box.centre();
    const double share = std::min((box.width() / 2 + 3) / std::max(std::abs(way.x), 1e-9),
                                  box.height() / 2 / std::max(std::abs(way.y), 1e-9));
    return mix(box.centre(), target, std::min(share, 1.0));
}

class NetDrawer {
public:
    NetDrawer(const Frame& frame, const NetLayout& layout, const Links& links, bool essential,
              const NetMarks& marks)
        : frame_(&frame), layout_(&layout), marks_(&marks), partners_(partnersOf(links, frame.atomCount())),
          essential_(essential || layout.routes), figure_(layout.backdrop) {
        shown_.insert(links.begin(), links.end());
        shown_.insert(marks.lit.begin(), marks.lit.end());
        if (marks.switching && !essential_) {
            blameSwitching(*marks.switching);
        } else if (marks.blame) {
            blamedLinks_.insert(marks.blame->links.begin(), marks.blame->links.end());
            blamedNodes_ = marks.blame->nodes;
            path_.insert(marks.blame->path.begin(), marks.blame->path.end());
            stretch_ = marks.blame->stretch;
        }
        shown_.insert(blamedLinks_.begin(), blamedLinks_.end());
    }

    Figure run(const Measure& measure) {
        drawStretch();
        if (essential_)
            drawArrows();
        else
            drawTrees();
        for (const Arrow arrow : path_)
            addBlamed(styled(arrowStroke(arrow), Pen::Axiom, Ink::Blame, true));
        drawLinks();
        drawNodes();
        drawBadges(measure);
        figure_.strokes.insert(figure_.strokes.begin(), halos_.begin(), halos_.end());
        return std::move(figure_);
    }

private:
    const Label& label(NodeId node) const { return layout_->nodes[node]; }
    const Label& lowest(NodeId node) const {
        return layout_->prosody.contains(node) ? layout_->prosody.at(node) : label(node);
    }
    const Label& atomLabel(AtomId atom) const { return label(frame_->nodeOf(atom)); }

    void blameSwitching(const Switching& switching) {
        blamedNodes_ = switching.cutOff;
        dropped_.insert(switching.dropped.begin(), switching.dropped.end());
        for (std::size_t i = 1; i < switching.cycle.size(); ++i) {
            const NodeId a = switching.cycle[i - 1];
            const NodeId b = switching.cycle[i];
            if ((*frame_)[a].parent == b || (*frame_)[b].parent == a)
                blamedPremises_.insert((*frame_)[a].parent == b ? a : b);
            else
                blamedLinks_.insert(Link::between((*frame_)[a].atoms.first, (*frame_)[b].atoms.first));
        }
    }

    void addHalo(const Stroke& stroke, Ink ink) { halos_.push_back(styled(stroke, Pen::Halo, ink, false)); }
    void addBlamed(Stroke stroke) {
        addHalo(stroke, Ink::BlameWash);
        stroke.ink = Ink::Blame;
        figure_.strokes.push_back(std::move(stroke));
    }

    /// Edges meet an atom from below, a formula from above, and a circle from any side.
    Point hub(NodeId node) const {
        const Label& at = lowest(node);
        return label(node).role == Role::Atom ? at.box().south()
               : at.role == Role::Formula     ? at.box().north()
                                              : at.box().centre();
    }
    Point end(NodeId node, Point from) const {
        return label(node).role == Role::Connective ? towards(hub(node), from, label(node).plate.radius)
                                                    : hub(node);
    }
    std::string endName(NodeId node) const {
        const Role role = label(node).role;
        return lowest(node).name + (role == Role::Atom ? ".south" : role == Role::Formula ? ".north" : "");
    }
    Stroke line(NodeId from, NodeId to) const {
        return {.points = {end(from, hub(to)), end(to, hub(from))}, .from = endName(from), .to = endName(to)};
    }

    Stroke arrowStroke(Arrow arrow) const {
        if (layout_->routes)
            return freeStroke(arrow);
        const NodeId parent = (*frame_)[arrow.from].parent;
        if (parent == arrow.to || (*frame_)[arrow.to].parent == arrow.from)
            return line(arrow.from, arrow.to);
        // From an argument to its result. Dipping towards their parent keeps it clear of their subtrees.
        const Point dip = mix(hub(parent), hub(arrow.from), 0.3);
        const double inwards =
            hub(arrow.from).x < hub(arrow.to).x ? -9 : 9; // the parent's arrow ends in the middle
        const Point target = hub(arrow.to) + Point{label(arrow.to).role == Role::Atom ? inwards : 0, 0};
        const Point out = mix(hub(arrow.from), dip, 0.6);
        const Point in = mix(target, mix(dip, hub(arrow.from), 0.35), 0.55);
        return {.points = {end(arrow.from, out), out, in,
                           label(arrow.to).role == Role::Atom ? target : end(arrow.to, in)},
                .curved = true};
    }

    Stroke freeStroke(Arrow arrow) const {
        if (const auto route = layout_->routes->find(arrow); route != layout_->routes->end())
            return route->second;
        const Box& from = label(arrow.from).box();
        const Box& to = label(arrow.to).box();
        const Point way = to.centre() - from.centre();
        const Point bend = towards({}, {way.y, -way.x}, 20 + way.length() / 8);
        const Point out = mix(from.centre(), to.centre(), 0.3) + bend;
        const Point in = mix(from.centre(), to.centre(), 0.7) + bend;
        return {.points = {exitOf(from, out), out, in, exitOf(to, in)}, .curved = true};
    }

    bool isLit(NodeId node) const { return std::ranges::binary_search(litNodes_, node); }

    void drawTrees() {
        for (NodeId node = 0; node < frame_->nodeCount(); ++node) {
            const NodeId parent = (*frame_)[node].parent;
            if (parent < 0)
                continue;
            Stroke edge =
                styled(line(node, parent), (*frame_)[parent].isPar() ? Pen::Par : Pen::Tensor, Ink::Main, false);
            if (isLit(parent))
                addHalo(edge, Ink::AccentWash);
            if (dropped_.contains(node)) { // a stub is left, to show where the edge was
                edge.points[0] = towards(edge.points[1], edge.points[0], 9);
                edge.from.clear();
            }
            if (blamedPremises_.contains(node))
                addBlamed(std::move(edge));
            else
                figure_.strokes.push_back(std::move(edge));
        }
    }

    void drawArrows() {
        for (const Arrow arrow : arrowsOf(*frame_, Partners(partners_.size())))
            if (!path_.contains(arrow))
                figure_.strokes.push_back(styled(arrowStroke(arrow), Pen::Tensor, Ink::Main, true));
        for (const NodeId binder : frame_->binders())
            figure_.strokes.push_back(
                styled(arrowStroke({(*frame_)[binder].argument, binder}), Pen::Par, Ink::Muted, false));
    }

    /// From the negative atom to the positive one.
    Stroke linkStroke(Link link, int level) const {
        if (layout_->routes)
            return freeStroke(
                {frame_->nodeOf(frame_->negativeEnd(link)), frame_->nodeOf(frame_->positiveEnd(link))});
        const Label& low = atomLabel(link.low);
        const Label& high = atomLabel(link.high);
        Stroke arch = archBetween(low.box().north(), high.box().north(), -archHeight(level));
        arch.from = low.name + ".north";
        arch.to = high.name + ".north";
        return frame_->isPositive(link.low) ? reversed(std::move(arch)) : arch;
    }

    bool isMade(Link link) const { return partners_[link.low] == link.high; }

    /// Links that are only proposed do not move those that are made, unless they are many.
    std::map<Link, int> levels() const {
        std::vector<AtomId> free; // a badge may stand above these
        for (AtomId atom = 1; atom <= frame_->atomCount(); ++atom)
            if (partners_[atom] == 0)
                free.push_back(atom);
        std::map<Link, int> result;
        for (const bool madeOnly : {true, false}) {
            std::vector<Span> spans;
            for (const Link link : shown_)
                if (!madeOnly || isMade(link))
                    spans.push_back({link.low, link.high});
            if (!madeOnly && spans.size() == result.size())
                break;
            const std::vector<int> found = levelsOf(spans, frame_->atomCount(), free);
            for (std::size_t i = 0; i < spans.size(); ++i)
                result.emplace(Link{spans[i].first, spans[i].last}, found[i]);
        }
        return result;
    }

    /// Where a link passes the leg of a higher one, the leg has a gap.
    void breakLegs(Link link, int level, std::map<AtomId, int>& legs) {
        constexpr double reach = 2;
        for (auto leg = legs.upper_bound(link.low); leg != legs.end() && leg->first < link.high; ++leg) {
            const Point at{atomLabel(leg->first).box().centre().x, -archHeight(level)};
            figure_.strokes.push_back({.points = {at - Point{reach, 0}, at + Point{reach, 0}},
                                       .pen = Pen::Halo,
                                       .ink = Ink::Paper,
                                       .tag = Tag::link(link)});
        }
        legs[link.low] = legs[link.high] = level;
    }

    void drawLinks() {
        const std::set<Link> lit(marks_->lit.begin(), marks_->lit.end());
        const bool directed = !path_.empty();
        const std::map<Link, int> levelOf = levels();
        std::vector<std::pair<Link, int>> order(levelOf.begin(), levelOf.end());
        std::ranges::stable_sort(order, std::greater(), &std::pair<Link, int>::second);
        std::map<AtomId, int> legs; // of the links that are made and drawn
        for (const auto& [link, level] : order) {
            if (isMade(link) && !layout_->routes)
                breakLegs(link, level, legs);
            Stroke stroke = linkStroke(link, level);
            if (!isMade(link) && !layout_->routes) // between two levels, so that it hides no link
                stroke.points[1].y = stroke.points[2].y -= 6;
            const bool blamed = blamedLinks_.contains(link);
            stroke = styled(std::move(stroke), isMade(link) ? Pen::Axiom : Pen::Proposed, Ink::Accent,
                            essential_ || (blamed && directed));
            stroke.tag = isMade(link) ? Tag::link(link) : Tag{};
            if (blamed) {
                addBlamed(std::move(stroke));
                continue;
            }
            if (lit.contains(link))
                addHalo(stroke, Ink::AccentWash);
            else if (marks_->selected != 0)
                stroke.ink = Ink::Muted;
            figure_.strokes.push_back(std::move(stroke));
        }
    }

    void drawStretch() {
        if (!stretch_ || layout_->routes)
            return;
        const Box band = atomLabel(stretch_->first).box().united(atomLabel(stretch_->last).box());
        figure_.plates.push_back({band.grown(7, 2), 6, Ink::BlameWash, Ink::Blame});
    }

    void addPlate(NodeId node, Ink fill, Ink border, double margin = 0) {
        const bool round = label(node).role == Role::Connective;
        const Box box =
            (round ? label(node).box().grown(3, 3) : label(node).box().grown(4, 0)).grown(margin, margin);
        figure_.plates.push_back({box, round ? box.width() / 2 : 6 + margin, fill, border});
    }

    void drawNodes() {
        const std::size_t base = figure_.labels.size();
        figure_.labels.insert(figure_.labels.end(), layout_->nodes.begin(), layout_->nodes.end());
        const auto ink = [&](NodeId node) -> Ink& { return figure_.labels[base + node].ink; };
        for (AtomId atom = 1; marks_->selected != 0 && atom <= frame_->atomCount(); ++atom) {
            const bool partner = marks_->partners.contains(atom);
            ink(frame_->nodeOf(atom)) = partner ? Ink::Accent : Ink::Faint;
            if (partner)
                addPlate(frame_->nodeOf(atom), Ink::AccentWash, Ink::None);
        }
        for (const auto& [node, under] : layout_->prosody)
            figure_.labels.push_back(under);
        for (const NodeId node : litNodes_)
            addPlate(node, Ink::AccentWash, Ink::Accent);
        for (const NodeId node : blamedNodes_) {
            addPlate(node, Ink::BlameWash, Ink::Blame);
            ink(node) = Ink::Blame;
        }
        if (marks_->selected != 0) {
            addPlate(frame_->nodeOf(marks_->selected), Ink::Accent, Ink::None);
            ink(frame_->nodeOf(marks_->selected)) = Ink::Paper;
        }
        if (marks_->pointed >= 0) {
            addPlate(marks_->pointed, Ink::None, Ink::Main, 1.5);
            ink(marks_->pointed) = ink(marks_->pointed) == Ink::Faint ? Ink::Muted : ink(marks_->pointed);
        }
    }

    void drawBadges(const Measure& measure) {
        for (const auto& [atom, text] : marks_->partners) {
            if (text.empty())
                continue;
            Label badge = inked(labelAt(text, Role::Badge, {}, measure), Ink::Accent);
            const double width = std::max(badge.width + 9, 17.0);
            const Box& box = atomLabel(atom).box();
            const Point at =
                layout_->routes ? Point{box.right + 7 + width / 2, box.centre().y} : box.north() - Point{0, 12};
            badge.plate = {Box::around(at, width, 17), 8.5, Ink::Paper, Ink::Accent, Tag::atom(atom)};
            figure_.labels.push_back(std::move(badge));
        }
    }

    static std::vector<NodeId> sorted(std::vector<NodeId> nodes) {
        std::ranges::sort(nodes);
        return nodes;
    }

    const Frame* frame_;
    const NetLayout* layout_;
    const NetMarks* marks_;
    Partners partners_;
    bool essential_;
    Figure figure_;
    std::vector<NodeId> litNodes_ = sorted(marks_->litNodes);
    std::vector<Stroke> halos_;
    std::set<Link> shown_;
    std::set<Link> blamedLinks_;
    std::vector<NodeId> blamedNodes_;
    std::set<NodeId> blamedPremises_;
    std::set<NodeId> dropped_;
    std::set<Arrow> path_;
    std::optional<Span> stretch_;
};

} // namespace

Figure netFigure(const Frame& frame, const NetLayout& layout, const Links& links, bool essential,
                 const NetMarks& marks, const Measure& measure) {
    return NetDrawer(frame, layout, links, essential, marks).run(measure);
}

double archHeight(int levels) {
    return 19 + 14 * levels;
}

} // namespace lambent
