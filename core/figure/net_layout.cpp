#include "core/figure/net_layout.h"

#include "core/chart/base_atg.h"
#include "core/clausal/clauses.h"

#include <numeric>

namespace lambent {
namespace {

constexpr double leastPitch = 44;
constexpr double atomGap = 14;
constexpr double wordGap = 24;
constexpr double storey = 33;
constexpr double circle = 21;
constexpr double prosodyDrop = 21;

std::string signOf(const Frame& frame, NodeId node) {
    return frame[node].positive ? "+" : "−";
}

Label nodeLabel(const Frame& frame, NodeId node, Text text, Role role, const Measure& measure) {
    Label label = labelAt(std::move(text), role, {}, measure);
    const AtomId atom = frame[node].atoms.first;
    label.plate.tag = frame[node].isAtom() ? Tag::atom(atom) : Tag{Tag::Kind::Node, node};
    label.name = frame[node].isAtom() ? "a" + std::to_string(atom) : "f" + std::to_string(node + 1);
    return label;
}

Label wordLabel(const Sequent& sequent, std::size_t index, Point at, const Measure& measure) {
    Label label = labelAt(wordText(sequent, index), Role::Word, at, measure);
    label.name = "w" + std::to_string(index + 1);
    label.plate.tag = {Tag::Kind::Word, static_cast<int>(index)};
    return inked(std::move(label), sequent.words.empty() ? Ink::Muted : Ink::Main);
}

class FrameLayouter {
public:
    FrameLayouter(const Frame& frame, Lettering lettering, const Measure& measure)
        : frame_(&frame), lettering_(lettering), measure_(&measure), heights_(frame.sequent().formulas.size()) {
        layout_.nodes.resize(heights_.size());
        if (lettering.variables && !whyNoChart(frame, Calculus::L))
            labels_ = frameLabels(frame);
        for (NodeId node = 0; node < frame.nodeCount(); ++node)
            if (!frame[node].isAtom())
                heights_[node] = 1 + std::max(heights_[frame[node].premises[0]], heights_[frame[node].premises[1]]);
        floor_ = depthOf(std::max(1, std::ranges::max(heights_))) + 14;
    }

    NetLayout run(Calculus calculus) {
        if (isLabelled(calculus) && lettering_.labels) {
            clauses_.emplace(*frame_, calculus);
            floor_ += prosodyDrop;
        }
        std::vector<Box> words;
        for (const NodeId word : frame_->sequent().antecedent)
            words.push_back(placeTree(
                word, lettering_.words ? wordLabel(frame_->sequent(), words.size(), {}, *measure_).width : 0));
        const double before = words.empty() ? right_ : words.back().right;
        right_ += wordGap;
        const Box goal = placeTree(frame_->goal(), 0);
        const double turnstile = words.empty() ? goal.left - wordGap : (before + goal.left) / 2;
        layout_.backdrop.labels.push_back(labelAt(symbols("⊢"), Role::Formula, {turnstile, floor_}, *measure_));

        const double below = floor_ + (lettering_.words ? 24 : 0);
        for (std::size_t i = 0; lettering_.words && i < words.size(); ++i)
            layout_.backdrop.labels.push_back(
                wordLabel(frame_->sequent(), i, {words[i].centre().x, below}, *measure_));
        if (calculus == Calculus::NL)
            placeBrackets(words, below + 12);
        return std::move(layout_);
    }

private:
    static double depthOf(int height) { return height == 0 ? 0 : 8 + storey * height; }
    double x(NodeId node) const { return layout_.nodes[node].box().centre().x; }
    void move(NodeId node, Point by) {
        layout_.nodes[node].plate.box = layout_.nodes[node].box().moved(by);
        if (const auto under = layout_.prosody.find(node); under != layout_.prosody.end())
            under->second.plate.box = under->second.box().moved(by);
    }

    const Label& lowest(NodeId node) const {
        return layout_.prosody.contains(node) ? layout_.prosody.at(node) : layout_.nodes[node];
    }

    /// The goal's label is the whole sentence, of which a long one shows the ends.
    void addProsody(NodeId atom) {
        constexpr std::ptrdiff_t kept = 7;
        Text text = prosodyText(clauses_->labels().written(clauses_->bare(atom)));
        if (std::ssize(text) > 4 * kept)
            text = Text(text.begin(), text.begin() + kept) + symbols(" … ") + Text(text.end() - kept, text.end());
        Label label = labelAt(std::move(text), Role::Note, {0, prosodyDrop}, *measure_);
        label.name = "p" + std::to_string((*frame_)[atom].atoms.first);
        layout_.prosody.emplace(atom, inked(std::move(label), Ink::Muted));
    }

    /// A long label shows its surface variable and its last argument.
    Text labelText(NodeId node) const {
        constexpr std::size_t most = 4;
        const std::vector<std::string>& label = labels_[node];
        if (label.size() > most)
            return variableText(label.front()) + symbols("…") + variableText(label.back());
        Text text;
        for (const std::string& variable : label)
            text = std::move(text) + variableText(variable);
        return text;
    }
    Text labelled(const Text& text, NodeId node) const {
        return labels_.empty() ? text : text + symbols(":") + labelText(node);
    }

    /// Places a tree to the right of what is there, and gives the box of its formula.
    Box placeTree(NodeId root, double wordWidth) {
        std::vector<NodeId> nodes;
        cursor_ = 0;
        place(root, nodes);
        Label formula = (*frame_)[root].isAtom() ? repeatAtom(root) : layout_.nodes[root];
        Box extent = formula.box().united(Box::around(formula.box().centre(), wordWidth - wordGap / 2, 0));
        for (const NodeId node : nodes)
            extent = extent.united(layout_.nodes[node].box()).united(lowest(node).box());
        const Point shift{right_ + wordGap - extent.left, 0};
        for (const NodeId node : nodes) {
            move(node, shift);
            addPolarity(node, nodes.back() == node ? 0 : shift.x);
        }
        right_ = extent.right + shift.x;
        formula.plate.box = formula.box().moved(shift);
        if ((*frame_)[root].isAtom()) {
            const Label& atom = lowest(root);
            layout_.backdrop.strokes.push_back({.points = {atom.box().south(), formula.box().north()},
                                                .from = atom.name + ".south",
                                                .to = formula.name + ".north"});
            layout_.backdrop.labels.push_back(formula);
        }
        return formula.box();
    }

    Label repeatAtom(NodeId root) const {
        Label label = labelAt(formulaText(frame_->sequent(), root), Role::Formula, {x(root), floor_}, *measure_);
        label.name = "f" + std::to_string(root + 1);
        return label;
    }

    void place(NodeId id, std::vector<NodeId>& placed) {
        const Frame::Node& node = (*frame_)[id];
        if (node.isAtom()) {
            const Text text = labelled(atomText(*frame_, node.atoms.first, lettering_), id);
            layout_.nodes[id] = nodeLabel(*frame_, id, text, Role::Atom, *measure_);
            if (clauses_)
                addProsody(id);
            const double pitch =
                std::max({leastPitch, layout_.nodes[id].width + atomGap, lowest(id).width + atomGap});
            move(id, {cursor_ + pitch / 2, 0});
            cursor_ += pitch;
            placed.push_back(id);
            return;
        }
        const auto [left, right] = node.premises;
        place(left, placed);
        place(right, placed);
        // Staying between the two subtrees keeps an edge clear of the other subtree.
        const double from = x(frame_->nodeOf((*frame_)[left].atoms.last));
        const double to = x(frame_->nodeOf((*frame_)[right].atoms.first));
        const double middle = std::clamp((x(left) + x(right)) / 2, from, to);
        if (node.parent < 0) {
            layout_.nodes[id] =
                nodeLabel(*frame_, id, labelled(formulaText(frame_->sequent(), id), id), Role::Formula, *measure_);
            move(id, {middle, floor_});
        } else {
            Label& label = layout_.nodes[id];
            label = nodeLabel(*frame_, id, connectiveText(frame_->sequent(), id), Role::Connective, *measure_);
            label.plate = {
                Box::around({middle, depthOf(heights_[id]) + (clauses_ ? prosodyDrop : 0)}, circle, circle),
                circle / 2, Ink::None, Ink::Muted, label.plate.tag};
        }
        placed.push_back(id);
    }

    /// The sign goes below the circle's side, away from the edge to its parent, which has yet to be shifted.
    void addPolarity(NodeId node, double shift) {
        const Text brackets = bracketsText(frame_->sequent().formulas[node].brackets);
        if ((!lettering_.polarities && labels_.empty() && brackets.empty()) ||
            layout_.nodes[node].role != Role::Connective)
            return;
        const double side = x((*frame_)[node].parent) + shift < x(node) ? 1 : -1;
        const Point at = layout_.nodes[node].box().centre() + Point{side * 12.5, 5};
        Text text = labels_.empty() ? Text() : labelText(node);
        if (lettering_.polarities)
            text = text.empty() ? symbols(signOf(*frame_, node)) : text + Text{{.sup = signOf(*frame_, node)}};
        text = brackets.empty() ? text : brackets + symbols(" ") + text;
        layout_.backdrop.labels.push_back(
            inked(labelAt(text, Role::Badge, at, *measure_, side > 0 ? Align::Left : Align::Right), Ink::Muted));
    }

    void placeBrackets(const std::vector<Box>& words, double top) {
        std::vector<Span> spans;
        for (const Group group : frame_->sequent().groups)
            spans.push_back({group.begin + 1, group.end});
        const std::vector<int> levels = levelsOf(spans, static_cast<int>(words.size()));
        for (std::size_t i = 0; i < spans.size(); ++i) {
            const double left = words[spans[i].first - 1].left;
            const double right = words[spans[i].last - 1].right;
            const double y = top + 9 * levels[i];
            layout_.backdrop.strokes.push_back({{{left, y - 6}, {left, y}, {right, y}, {right, y - 6}}});
        }
    }

    const Frame* frame_;
    Lettering lettering_;
    const Measure* measure_;
    std::vector<int> heights_;
    std::vector<std::vector<std::string>> labels_; // empty unless they are shown
    std::optional<Clauses> clauses_;               // if prosodic labels are shown
    NetLayout layout_;
    double floor_ = 0;  // the line of the sequent
    double right_ = 0;  // of the trees that are placed
    double cursor_ = 0; // in the tree that is being placed
};

/// A long formula shows only its main connective.
Text subformulaText(const Frame& frame, NodeId node, Lettering lettering) {
    constexpr int mostAtoms = 6;
    Text text = frame[node].atoms.size() <= mostAtoms
                    ? formulaText(frame.sequent(), node)
                    : symbols("…") + connectiveText(frame.sequent(), node) + symbols("…");
    if (!lettering.polarities)
        return text;
    return symbols("(") + text + Text{{Face::Symbol, ")", "", signOf(frame, node)}};
}

} // namespace

Text atomText(const Frame& frame, AtomId atom, Lettering lettering) {
    return {{Face::Italic, frame.name(atom), lettering.numbers ? std::to_string(atom) : "",
             lettering.polarities ? signOf(frame, frame.nodeOf(atom)) : ""}};
}

NetLayout layOutFrame(const Frame& frame, Calculus calculus, Lettering lettering, const Measure& measure) {
    return FrameLayouter(frame, lettering, measure).run(calculus);
}

Graph structureGraph(const Frame& frame, const Links& links, Lettering lettering, const Measure& measure) {
    Graph graph = essentialGraph(frame, {}, lettering, measure);
    graph.edges.clear();
    graph.rows.resize(1);
    for (AtomId atom = 1; atom <= frame.atomCount(); ++atom)
        graph.rows[0].push_back(frame.nodeOf(atom));
    for (NodeId node = 0; node < frame.nodeCount(); ++node)
        if (const NodeId parent = frame[node].parent; parent >= 0)
            graph.edges.push_back({node, parent, frame[parent].isPar() ? Pen::Par : Pen::Tensor, false});
    for (const Link link : links)
        graph.edges.push_back({frame.nodeOf(link.low), frame.nodeOf(link.high), Pen::Axiom, false, Ink::Accent});
    const Sequent& sequent = frame.sequent();
    for (std::size_t i = 0; lettering.words && i < sequent.antecedent.size(); ++i) {
        const int word = static_cast<int>(graph.nodes.size());
        graph.nodes.push_back(wordLabel(sequent, i, {}, measure));
        graph.edges.push_back({sequent.antecedent[i], word, Pen::Rule, false, Ink::Faint});
        graph.rows.resize(2);
        graph.rows[1].push_back(word);
    }
    return graph;
}

Graph essentialGraph(const Frame& frame, const Links& links, Lettering lettering, const Measure& measure) {
    Graph graph;
    for (NodeId node = 0; node < frame.nodeCount(); ++node) {
        const bool atom = frame[node].isAtom();
        Text text =
            atom ? atomText(frame, frame[node].atoms.first, lettering) : subformulaText(frame, node, lettering);
        graph.nodes.push_back(nodeLabel(frame, node, std::move(text), atom ? Role::Atom : Role::Formula, measure));
    }
    for (const Arrow arrow : arrowsOf(frame, partnersOf(links, frame.atomCount()))) {
        const bool axiom = frame[arrow.from].isAtom() && !frame[arrow.from].positive;
        graph.edges.push_back(
            {arrow.from, arrow.to, axiom ? Pen::Axiom : Pen::Tensor, true, axiom ? Ink::Accent : Ink::Main});
    }
    for (const NodeId binder : frame.binders())
        graph.edges.push_back({frame[binder].argument, binder, Pen::Par, false, Ink::Muted});
    return graph;
}

NetLayout layOutEssentialNet(const Graph& graph) {
    Figure figure = layOut(graph);
    NetLayout layout{.nodes = std::move(figure.labels), .routes = std::map<Arrow, Stroke>()};
    for (std::size_t i = 0; i < graph.edges.size(); ++i)
        layout.routes->emplace(Arrow{graph.edges[i].from, graph.edges[i].to}, std::move(figure.strokes[i]));
    return layout;
}

std::vector<int> levelsOf(const std::vector<Span>& spans, int atomCount, const std::vector<AtomId>& tall) {
    std::vector<std::size_t> order(spans.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t i) { return spans[i].size(); });
    std::vector<std::vector<std::size_t>> endingAt(static_cast<std::size_t>(atomCount) +
                                                   1); // those that are placed
    std::vector<bool> isTall(endingAt.size());
    for (const AtomId atom : tall)
        isTall[atom] = true;
    std::vector<int> levels(spans.size());
    for (const std::size_t i : order) {
        const Span span = spans[i];
        std::vector<int> crossed;
        int below = 0;
        for (AtomId atom = span.first; atom <= span.last; ++atom) {
            below = std::max(below, isTall[atom] && atom != span.first && atom != span.last ? 1 : 0);
            for (const std::size_t other : endingAt[atom]) {
                if (span.contains(spans[other].first) && span.contains(spans[other].last))
                    below = std::max(below, levels[other]);
                else
                    crossed.push_back(levels[other]);
            }
        }
        std::ranges::sort(crossed);
        levels[i] = below + 1;
        for (const int level : crossed)
            levels[i] += level == levels[i] ? 1 : 0;
        endingAt[span.first].push_back(i);
        endingAt[span.last].push_back(i);
    }
    return levels;
}

} // namespace lambent
