#include "core/figure/net_layout.h"

#include "core/figure/logic_text.h"
#include "core/figure/net_planner.h"

namespace lambent {
namespace {

/// A long formula shows only its main connective.
Text subformulaText(const Frame& frame, NodeId node, Lettering lettering) {
    constexpr int mostAtoms = 6;
    Text text = frame[node].atoms.size() <= mostAtoms
                    ? formulaText(frame.sequent(), node)
                    : symbols("…") + connectiveText(frame.sequent(), node) + symbols("…");
    if (!lettering.polarities || frame.isClassical())
        return text;
    return symbols("(") + text + Text{{Face::Symbol, ")", "", polaritySign(frame, node)}};
}

} // namespace

Text atomText(const Frame& frame, AtomId atom, Lettering lettering) {
    const std::string sign = frame.isClassical() || lettering.classical ? (frame.isPositive(atom) ? "" : "⊥")
                             : lettering.polarities                     ? polaritySign(frame, frame.nodeOf(atom))
                                                                        : "";
    return {{Face::Italic, frame.name(atom), lettering.numbers ? std::to_string(atom) : "", sign}};
}

NetLayout layOutFrame(const Frame& frame, Calculus calculus, Lettering lettering, const Measure& measure) {
    NetLayout layout = NetPlanner(frame, calculus, lettering, measure).layOut({});
    layout.backdrop = std::move(layout.lines.front().figure);
    layout.lines.clear();
    return layout;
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
    for (std::size_t i = 0; lettering.words && !sequent.classical && i < sequent.antecedent.size(); ++i) {
        const int word = static_cast<int>(graph.nodes.size());
        graph.nodes.push_back(wordLabel(sequent, i, measure));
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

} // namespace lambent
