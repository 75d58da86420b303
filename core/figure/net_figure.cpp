#include "core/figure/net_figure.h"

#include "core/figure/mark_style.h"
#include "core/figure/net_edges.h"
#include "core/net/dependencies.h"

#include <set>

namespace lambent {
namespace {

Stroke styled(Stroke stroke, Pen pen, Ink ink, bool arrow) {
    stroke.pen = pen;
    stroke.ink = ink;
    stroke.arrow = arrow;
    return stroke;
}

/// Draws a scene (the links, the highlights and the author's marks) on a net's layout.
class NetDrawer {
public:
    NetDrawer(const ProofStructure& structure, const NetLayout& layout, const NetScene& scene)
        : structure_(&structure), layout_(&layout), scene_(&scene), marks_(&scene.marks), edges_(structure, layout),
          partners_(partnersOf(scene.links, structure.atomCount())), essential_(scene.essential || layout.routes),
          lines_(layout.lines.empty() ? std::vector(1, FigureLine{layout.backdrop}) : layout.lines),
          halos_(lines_.size()) {
        if (marks_->switching && !essential_) {
            blameSwitching(*marks_->switching);
        } else if (marks_->blame) {
            blamedLinks_.insert(marks_->blame->links.begin(), marks_->blame->links.end());
            blamedNodes_ = marks_->blame->nodes;
            path_.insert(marks_->blame->path.begin(), marks_->blame->path.end());
            stretch_ = marks_->blame->stretch;
            if (marks_->blame->switching)
                blameSwitching(*marks_->blame->switching);
        }
    }

    NetDrawing run(const Measure& measure) {
        drawStretch();
        drawBands(marks_->bands, *structure_, *layout_, lines_);
        if (essential_)
            drawArrows();
        else
            drawTrees();
        for (const Arrow arrow : path_)
            addArrow(arrow, Pen::Axiom, Ink::Blame, true);
        drawLinks(measure);
        drawNodes();
        drawUnderAtoms(measure);
        drawBadges(measure);
        return stack();
    }

private:
    const Label& label(NodeId node) const { return layout_->nodes[node]; }
    const Label& atomLabel(AtomId atom) const { return label(structure_->nodeOf(atom)); }
    int lineOf(NodeId node) const { return layout_->placeOf(node).line; }
    bool isInView(NodeId node) const { return lineOf(node) >= 0 && lineOf(node) < std::ssize(lines_); }
    Figure& figureOf(NodeId node) { return lines_[lineOf(node)].figure; }

    NetDrawing stack() {
        NetDrawing drawing;
        for (std::size_t at = 0; at < lines_.size(); ++at) {
            FigureLine& line = lines_[at];
            line.figure.strokes.insert(line.figure.strokes.begin(), halos_[at].begin(), halos_[at].end());
            if (at < scene_->heights.size())
                line.height = std::max(scene_->heights[at], scene_->rigid ? 0 : line.height);
            drawing.heights.push_back(line.height);
            drawing.baselines.push_back(
                at == 0 ? 0 : drawing.baselines.back() + lines_[at - 1].depth + lineGap + line.height);
        }
        drawing.figure = stacked(std::move(lines_));
        markWords(drawing.figure, scene_->authors);
        return drawing;
    }

    void blameSwitching(const Switching& switching) {
        blamedNodes_ = switching.cutOff;
        dropped_.insert(switching.dropped.begin(), switching.dropped.end());
        for (std::size_t i = 1; i < switching.cycle.size(); ++i) {
            const NodeId a = switching.cycle[i - 1];
            const NodeId b = switching.cycle[i];
            if ((*structure_)[a].parent == b || (*structure_)[b].parent == a)
                blamedPremises_.insert((*structure_)[a].parent == b ? a : b);
            else if ((*structure_)[a].isAtom() && (*structure_)[b].isAtom())
                blamedLinks_.insert(Link::between((*structure_)[a].atoms.first, (*structure_)[b].atoms.first));
        }
    }

    /// Shortens a straight stroke, so that the round ends of a halo do not cover the nodes that it joins.
    static Stroke clearOfItsEnds(Stroke stroke) {
        constexpr double cap = 4;
        if (stroke.points.size() != 2)
            return stroke;
        stroke.points = {towards(stroke.points[0], stroke.points[1], cap),
                         towards(stroke.points[1], stroke.points[0], cap)};
        stroke.from = stroke.to = "";
        return stroke;
    }

    /// Adds a stroke to the line that holds `node`, with a halo if the stroke is lit or has the ink of blame.
    void addStroke(Stroke stroke, NodeId node, bool lit = false) {
        if (stroke.ink == Ink::Blame || lit)
            halos_[lineOf(node)].push_back(styled(clearOfItsEnds(stroke), Pen::Halo,
                                                  stroke.ink == Ink::Blame ? Ink::BlameWash : Ink::AccentWash,
                                                  false));
        figureOf(node).strokes.push_back(std::move(stroke));
    }

    void addArrow(Arrow arrow, Pen pen, Ink ink, bool head) {
        if (const std::optional<Stroke> stroke = edges_.arrow(arrow))
            addStroke(styled(*stroke, pen, ink, head), arrow.from);
    }

    template <class Key>
    static Ink painted(const std::map<Key, Ink>& paint, Key key, Ink usual) {
        const auto found = paint.find(key);
        return found == paint.end() ? usual : found->second;
    }

    bool isLit(NodeId node) const { return std::ranges::binary_search(litNodes_, node); }

    void drawTrees() {
        for (NodeId node = 0; node < structure_->nodeCount(); ++node) {
            const NodeId parent = (*structure_)[node].parent;
            const Ink ink = painted(marks_->paint.edges, node, Ink::Main);
            if (parent < 0 || ink == Ink::None)
                continue;
            if (layout_->placeOf(node).presence != Presence::InTree) {
                if (blamedPremises_.contains(node))
                    addArrow({node, parent}, Pen::Axiom, Ink::Blame, false);
                continue;
            }
            Stroke edge = styled(edges_.line(node, parent), (*structure_)[parent].isPar() ? Pen::Par : Pen::Tensor,
                                 blamedPremises_.contains(node) ? Ink::Blame : ink, false);
            if (dropped_.contains(node)) { // a stub is left, to show where the edge was
                edge.points[0] = towards(edge.points[1], edge.points[0], 9);
                edge.from.clear();
            }
            addStroke(std::move(edge), node, isLit(parent));
        }
    }

    void drawArrows() {
        for (const Arrow arrow : arrowsOf(*structure_, Partners(partners_.size())))
            if (!path_.contains(arrow))
                addArrow(arrow, Pen::Tensor, Ink::Main, true);
        for (const NodeId binder : structure_->binders())
            addArrow({(*structure_)[binder].argument, binder}, Pen::Par, Ink::Muted, false);
    }

    bool isMade(Link link) const { return partners_[link.low] == link.high; }

    ArcEnd endAt(AtomId atom, double aside) const {
        const Label& at = atomLabel(atom);
        return {lineOf(structure_->nodeOf(atom)), at.box().north() + Point{aside, 0},
                aside == 0 ? at.name + ".north" : ""};
    }

    /// The styled arc of a link. If it has an arrowhead, it points from the negative atom to the positive one.
    Arc arcOf(Link link, bool compared, bool lit) const {
        const double aside = compared && !isMade(link) ? 5 : 0; // clear of the made links at the same atoms
        const bool blamed = blamedLinks_.contains(link);
        Arc arc{endAt(link.low, aside), endAt(link.high, -aside), isMade(link) ? Pen::Axiom : Pen::Proposed};
        arc.tag = isMade(link) || compared ? Tag::link(link) : Tag();
        if (essential_ || (blamed && !path_.empty()))
            arc.head = structure_->isPositive(link.low) ? Arc::Head::AtFirst : Arc::Head::AtLast;
        if (isMade(link) && hasColouredLinks_)
            arc.ink = Ink::Muted;
        if (!scene_->compared.empty() && (isMade(link) || compared))
            markDifference(arc, !compared, !isMade(link));
        if (isMade(link))
            markArc(arc, link, {wordOf_[link.low], wordOf_[link.high]}, scene_->authors);
        arc.ink = painted(marks_->paint.links, link, arc.ink);
        arc.halo = blamed ? Ink::BlameWash : lit ? Ink::AccentWash : Ink::None;
        arc.ink = blamed ? Ink::Blame : !lit && marks_->selected != 0 ? Ink::Muted : arc.ink;
        return arc;
    }

    /// The arc of a link that is not made, and that nothing else makes stand out: an implied or a forbidden one.
    Arc quietArcOf(Link link, bool forbidden) const {
        Arc arc{endAt(link.low, 0), endAt(link.high, 0), forbidden ? Pen::Par : Pen::Tensor,
                forbidden ? Ink::Blame : Ink::Faint};
        arc.tag = Tag::cell(link);
        return arc;
    }

    /// The arcs to draw. Made and implied links come first, so that neither making an implied link nor proposing
    /// another changes the letters of their stubs.
    std::vector<std::pair<Link, Arc>> arcs() const {
        const std::set<Link> lit(marks_->lit.begin(), marks_->lit.end());
        const std::set<Link> compared(scene_->compared.begin(), scene_->compared.end());
        std::set<Link> settled(scene_->links.begin(), scene_->links.end());
        std::set<Link> forbidden;
        if (!layout_->routes) { // Graphviz has made routes for the made links alone
            settled.insert(marks_->implied.begin(), marks_->implied.end());
            std::ranges::copy_if(marks_->forbidden, std::inserter(forbidden, forbidden.end()),
                                 [&](Link link) { return partners_[link.low] == 0 && partners_[link.high] == 0; });
        }
        std::vector<std::pair<Link, Arc>> all;
        std::set<Link> seen;
        for (const std::set<Link>* links :
             std::array<const std::set<Link>*, 5>{&settled, &compared, &forbidden, &blamedLinks_, &lit}) {
            for (const Link link : *links) {
                if (!seen.insert(link).second || isFoldedAway(link.low) || isFoldedAway(link.high))
                    continue;
                const bool quiet = !isMade(link) && !compared.contains(link) && !blamedLinks_.contains(link) &&
                                   !lit.contains(link);
                Arc arc = quiet ? quietArcOf(link, forbidden.contains(link))
                                : arcOf(link, compared.contains(link), lit.contains(link));
                if (!arc.tag && (settled.contains(link) || forbidden.contains(link))) // or pointing would flicker
                    arc.tag = Tag::cell(link);
                all.emplace_back(link, std::move(arc));
            }
        }
        return all;
    }

    bool isFoldedAway(AtomId atom) const {
        return isInView(structure_->nodeOf(atom)) && !layout_->shows(structure_->nodeOf(atom));
    }

    /// A jump ends beside the foot of its target's link.
    void addJumps(std::vector<Arc>& arcs) const {
        for (NodeId bottom = 0; bottom < std::ssize(marks_->jumps); ++bottom) {
            const NodeId target = marks_->jumps[bottom];
            const Ink ink = painted(marks_->paint.jumps, bottom, Ink::Purple);
            if (target < 0 || ink == Ink::None || !layout_->shows(bottom) || !layout_->shows(target))
                continue;
            const bool forwards = bottom < target;
            const ArcEnd from{lineOf(bottom), label(bottom).box().north()};
            const ArcEnd to{lineOf(target), label(target).box().north() + Point{forwards ? -7.0 : 7.0, 0}};
            arcs.push_back({forwards ? from : to, forwards ? to : from, Pen::Proposed, ink, Ink::None,
                            forwards ? Arc::Head::AtLast : Arc::Head::AtFirst});
        }
    }

    void drawLinks(const Measure& measure) {
        std::vector<Arc> inLines;
        for (auto& [link, arc] : arcs()) {
            if (!layout_->routes) {
                inLines.push_back(std::move(arc));
                continue;
            }
            const Arrow arrow{structure_->nodeOf(structure_->negativeEnd(link)),
                              structure_->nodeOf(structure_->positiveEnd(link))};
            Stroke stroke = styled(edges_.route(arrow), arc.pen, arc.ink, true);
            stroke.tag = arc.tag;
            addStroke(std::move(stroke), arrow.from, arc.halo != Ink::None);
        }
        addJumps(inLines);
        ArcSetting setting{layout_->width, layout_->spacing, {}, scene_->heights};
        setting.keptClear.resize(lines_.size());
        for (AtomId atom = 1; atom <= structure_->atomCount(); ++atom) // a badge may stand above a free atom
            if (const NodeId node = structure_->nodeOf(atom);
                partners_[atom] == 0 && layout_->shows(node) &&
                painted(marks_->paint.nodes, node, Ink::Main) != Ink::None)
                setting.keptClear[lineOf(node)].push_back(label(node).box().centre().x);
        drawArcs(inLines, setting, lines_, measure);
    }

    void drawStretch() {
        if (!stretch_ || layout_->routes)
            return;
        std::map<int, Box> bands; // by line
        for (AtomId atom = stretch_->first; atom <= stretch_->last; ++atom)
            if (const NodeId node = structure_->nodeOf(atom); layout_->shows(node))
                bands[lineOf(node)] = bands[lineOf(node)].united(label(node).box());
        for (const auto& [line, band] : bands)
            lines_[line].figure.plates.push_back({band.grown(5, 2), 6, Ink::BlameWash, Ink::Blame});
    }

    void addPlate(NodeId node, Ink fill, Ink border, double margin = 0) {
        const bool round = label(node).role == Role::Connective;
        const Box box = label(node).box().grown(3 + margin, (round ? 3 : 0) + margin);
        if (isInView(node))
            figureOf(node).plates.push_back({box, round ? box.width() / 2 : 6 + margin, fill, border});
    }

    /// Adds the plates of the highlighted nodes, and returns the ink of every node.
    std::vector<Ink> emphasiseNodes() {
        std::vector<Ink> inks;
        std::ranges::transform(layout_->nodes, std::back_inserter(inks), &Label::ink);
        for (const auto& [node, ink] : marks_->paint.nodes)
            inks[node] = ink;
        for (AtomId atom = 1; marks_->selected != 0 && atom <= structure_->atomCount(); ++atom) {
            const bool partner = marks_->partners.contains(atom);
            inks[structure_->nodeOf(atom)] = partner ? Ink::Accent : Ink::Faint;
            if (partner)
                addPlate(structure_->nodeOf(atom), Ink::AccentWash, Ink::None);
        }
        for (const AtomId atom : marks_->contested) {
            if (const NodeId node = structure_->nodeOf(atom); marks_->selected == 0 && layout_->shows(node)) {
                addPlate(node, Ink::AccentWash, Ink::None, -1);
                inks[node] = Ink::Accent;
            }
        }
        for (const NodeId node : litNodes_)
            addPlate(node, Ink::AccentWash, Ink::Accent);
        for (const NodeId node : blamedNodes_) {
            addPlate(node, Ink::BlameWash, Ink::Blame);
            inks[node] = Ink::Blame;
        }
        if (marks_->selected != 0) {
            const NodeId node = structure_->nodeOf(marks_->selected);
            addPlate(node, layout_->shows(node) ? Ink::Accent : Ink::AccentWash, Ink::None);
            inks[node] = Ink::Paper;
        }
        if (marks_->pointed >= 0) {
            addPlate(marks_->pointed, Ink::None, Ink::Main, 1.5);
            inks[marks_->pointed] = inks[marks_->pointed] == Ink::Faint ? Ink::Muted : inks[marks_->pointed];
        }
        return inks;
    }

    void drawNodes() {
        const std::vector<Ink> inks = emphasiseNodes();
        for (NodeId node = 0; node < structure_->nodeCount(); ++node)
            if (layout_->shows(node) && inks[node] != Ink::None)
                if (Label& drawn = figureOf(node).labels.emplace_back(inked(label(node), inks[node]));
                    drawn.role == Role::Connective && marks_->paint.nodes.contains(node))
                    drawn.plate.border = inks[node];
    }

    void drawUnderAtoms(const Measure& measure) {
        const auto bound = layout_->bindings ? layout_->bindings(scene_->links) : std::vector<std::string>();
        for (const auto& [node, under] : layout_->prosody) {
            Label& label = figureOf(node).labels.emplace_back(under);
            if (bound.empty())
                continue;
            const std::string& text = bound[(*structure_)[node].atoms.first];
            label.text = {{Face::Italic, text.empty() ? "·" : text}};
            label.width = typeset(label.text, sizeOf(label.role), measure);
            label.ink = text.empty() ? Ink::Muted : label.ink;
        }
    }

    void drawBadges(const Measure& measure) {
        for (const auto& [atom, text] : marks_->partners) {
            if (text.empty() || !layout_->shows(structure_->nodeOf(atom)))
                continue;
            Label badge = inked(labelAt(text, Role::Badge, {}, measure), Ink::Accent);
            const double width = std::max(badge.width + 9, 17.0);
            const Box& box = atomLabel(atom).box();
            const Point at = layout_->routes ? Point{box.right + 7 + width / 2, box.centre().y}
                                             : box.north() - Point{0, 9 + (layout_->spacing.pitch - 9) * 0.6};
            badge.plate = {Box::around(at, width, 17), 8.5, Ink::Paper, Ink::Accent, Tag::atom(atom)};
            figureOf(structure_->nodeOf(atom)).labels.push_back(std::move(badge));
        }
    }

    static std::vector<NodeId> sorted(std::vector<NodeId> nodes) {
        std::ranges::sort(nodes);
        return nodes;
    }

    const ProofStructure* structure_;
    const NetLayout* layout_;
    const NetScene* scene_;
    const NetMarks* marks_;
    NetEdges edges_;
    Partners partners_;
    bool essential_;
    std::vector<FigureLine> lines_;
    std::vector<std::vector<Stroke>> halos_; // by line
    std::vector<int> wordOf_ = wordsOfAtoms(*structure_);
    bool hasColouredLinks_ = coloursLinks(scene_->authors); // uncoloured links are then drawn grey
    std::vector<NodeId> litNodes_ = sorted(marks_->litNodes);
    std::set<Link> blamedLinks_;
    std::vector<NodeId> blamedNodes_;
    std::set<NodeId> blamedPremises_;
    std::set<NodeId> dropped_;
    std::set<Arrow> path_;
    std::optional<Span> stretch_;
};

} // namespace

void NetMarks::showAmbiguity(const Pruned& exact) {
    if (exact.verdict != Verdict::Derivable)
        return;
    implied = exact.forced();
    contested = exact.contested(true);
}

void NetMarks::showConstraints(const Constraints& constraints) {
    forbidden = constraints.forbidden;
    for (const Span words : constraints.phrases)
        bands.push_back({words, WordBand::Kind::Demanded});
    for (const Span words : constraints.nonPhrases)
        bands.push_back({words, WordBand::Kind::Banned});
}

NetDrawing drawNet(const ProofStructure& structure, const NetLayout& layout, const NetScene& scene,
                   const Measure& measure) {
    return NetDrawer(structure, layout, scene).run(measure);
}

Figure netFigure(const Frame& frame, const NetLayout& layout, const Links& links, bool essential,
                 const NetMarks& marks, const Measure& measure) {
    return drawNet(frame, layout, {links, essential, marks}, measure).figure;
}

double archHeight(int levels) {
    return ArcSpacing().heightOf(levels);
}

} // namespace lambent
