#include "core/engines/fowler/atg_graph.h"

#include "core/draw/lines.h"
#include "core/net/variables.h"
#include "core/support/text.h"

#include <map>
#include <set>

namespace lambent {
namespace {

struct LabelledEdge {
    std::vector<AtomId> sources;
    AtomId target = 0;
    AtomId label = 0;
};

/// An ATG with its facts spelt out as edges between the atoms outside its arc.
class SpeltAtg {
public:
    SpeltAtg(const Chart& chart, int arc)
        : base_(&chart.base()), span_(arc < 0 ? Span{0, -1} : chart.arcs()[arc].span) {
        std::map<AtomId, AtomId> ancestors;
        std::map<AtomId, std::vector<AtomId>> below;
        std::map<int, LabelledEdge> owed;
        for (const Fact& fact : chart.atgOf(arc)) {
            if (fact.kind == Fact::Kind::Hangs) {
                ancestors[fact.key] = fact.target;
            } else if (fact.kind == Fact::Kind::Below) {
                addSources(below[fact.key], fact.member);
            } else if (fact.kind == Fact::Kind::Owes) {
                LabelledEdge& edge =
                    owed.try_emplace(fact.key, LabelledEdge{{}, fact.target, fact.label}).first->second;
                addSources(edge.sources, fact.member);
            }
        }
        for (AtomId atom = 1; atom <= chart.frame().atomCount(); ++atom) {
            const BaseAtg::Vertex& vertex = (*base_)[atom];
            if (span_.contains(atom))
                continue;
            if (vertex.parent >= 0)
                plain.emplace_back(span_.contains(vertex.parent) ? ancestors.at(vertex.parent) : vertex.parent,
                                   atom);
            if (vertex.source != 0)
                labelled.push_back(
                    {span_.contains(vertex.source) ? below.at(vertex.source) : std::vector{vertex.source}, atom,
                     atom});
        }
        for (const auto& [number, edge] : owed)
            labelled.push_back(edge);
    }

    bool has(AtomId vertex) const { return !span_.contains(vertex); }

    std::vector<std::pair<AtomId, AtomId>> plain;
    std::vector<LabelledEdge> labelled;

private:
    void addSources(std::vector<AtomId>& sources, AtomId member) const {
        if (has(member))
            sources.push_back(member);
        else
            std::ranges::copy_if((*base_)[member].children, std::back_inserter(sources),
                                 [&](AtomId child) { return has(child); });
    }

    const BaseAtg* base_;
    Span span_;
};

/// The atoms of the word that an atom belongs to.
Span wordAround(const Frame& frame, AtomId atom) {
    NodeId node = frame.nodeOf(atom);
    while (frame[node].parent >= 0)
        node = frame[node].parent;
    return frame[node].atoms;
}

/// The vertices to draw: all of them if few lie outside the arc, and otherwise mainly the words at the ends of
/// `arc` and `around`. That suffices, as edges stay within a word, or between τ and the two words that an arc cuts.
std::set<AtomId> atomsToShow(const Frame& frame, Span around, Span arc) {
    constexpr int few = 16;
    const Span goal = frame[frame.goal()].atoms;
    std::vector<Span> spans{{0, frame.atomCount()}};
    if (frame.atomCount() - arc.size() > few) {
        spans = {wordAround(frame, around.first), wordAround(frame, around.last)};
        if (arc.size() > 0)
            spans.insert(spans.end(), {wordAround(frame, arc.first), wordAround(frame, arc.last)});
        else if (around.size() == frame.atomCount())
            spans.push_back({1, wordAround(frame, few).last});
        if (around.last >= goal.first)
            spans.push_back({BaseAtg::tau, BaseAtg::tau});
    }
    std::set<AtomId> atoms;
    for (const Span span : spans)
        for (AtomId atom = span.first; atom <= span.last; ++atom)
            atoms.insert(atom);
    return atoms;
}

/// Figures from left to right, their middles on one line.
class PanelRow {
public:
    explicit PanelRow(double width) : width_(width) {}

    void add(Figure figure) {
        const Box box = figure.bounds();
        if (rows_.empty() || right_ + box.width() > width_) {
            rows_.emplace_back();
            right_ = 0;
        }
        FigureLine& row = rows_.back();
        row.figure.add(std::move(figure), {right_ - box.left, -box.centre().y});
        row.height = row.depth = std::max(row.depth, box.height() / 2);
        right_ += box.width() + 12;
    }
    Figure finish() && { return stacked(std::move(rows_)); }

private:
    double width_;
    std::vector<FigureLine> rows_;
    double right_ = 0;
};

Figure linesOf(const std::vector<Text>& lines, Role role, Ink ink, const Measure& measure) {
    Figure figure;
    for (const Text& line : lines)
        figure.labels.push_back(
            inked(labelAt(line, role, {0, 1.3 * sizeOf(role) * figure.labels.size()}, measure), ink));
    return figure;
}

/// Draws an ATG on a card with a heading. The vertices `lit` and `blamed` stand out. `prefix` goes before the names
/// of the nodes, to keep them distinct from those of other cards.
Figure cardOf(const Chart& chart, int arc, Span around, const std::vector<AtomId>& lit,
              const std::vector<AtomId>& blamed, const std::string& prefix, double width, const Measure& measure) {
    AtgGraph atg = atgGraph(chart, arc, around, measure);
    for (Label& node : atg.graph.nodes)
        node.name.insert(0, prefix);
    for (std::size_t i = 0; i < atg.vertices.size(); ++i) {
        const auto among = [&](const std::vector<AtomId>& some) {
            return std::ranges::count(some, atg.vertices[i]) > 0;
        };
        Plate& plate = atg.graph.nodes[i].plate;
        plate.fill = among(blamed) ? Ink::BlameWash : among(lit) ? Ink::AccentWash : Ink::None;
        plate.border = among(blamed) ? Ink::Blame : among(lit) ? Ink::Accent : Ink::None;
    }
    Figure card = layOut(atg.graph);
    if (card.bounds().width() + 20 > width) {
        atg.graph.sideways = true;
        if (Figure turned = layOut(atg.graph); turned.bounds().width() < card.bounds().width())
            card = std::move(turned);
    }
    const Box graph = card.labels.empty() ? Box::around({}, 0, 0) : card.bounds();
    Text heading = arcText(arc);
    if (arc >= 0)
        heading = heading + prose("  " + toString(Link{chart.arcs()[arc].span.first, chart.arcs()[arc].span.last}));
    card.labels.push_back(labelAt(heading, Role::Word, graph.north() - Point{0, 16}, measure));
    std::vector<Text> notes;
    for (const Fact& fact : chart.atgOf(arc))
        if (fact.kind == Fact::Kind::Closed && fact.key != chart.arcs()[arc].span.last)
            notes.push_back(prose("closed up to " + std::to_string(fact.key)));
    if (atg.omitted > 0)
        notes.push_back(prose("+ " + std::to_string(atg.omitted) + (arc < 0 ? " more" : " as in ")) +
                        (arc < 0 ? Text() : arcText(-1)));
    card.add(linesOf(notes, Role::Badge, Ink::Muted, measure), graph.south() + Point{0, 12});
    card.plates.push_back({card.bounds().grown(10, 5), 6, Ink::None, Ink::Faint});
    return card;
}

} // namespace

Text arcText(int arc) {
    return arc < 0 ? variableText("B") : variableText("G" + std::to_string(arc + 1));
}

AtgGraph atgGraph(const Chart& chart, int arc, Span around, const Measure& measure) {
    const SpeltAtg atg(chart, arc);
    const std::vector<std::string> variables = surfaceVariables(chart.frame());
    const Span span = arc < 0 ? Span{0, -1} : chart.arcs()[arc].span;
    AtgGraph result{.omitted = chart.frame().atomCount() + 1 - span.size()};
    std::map<AtomId, int> nodes;
    for (const AtomId vertex : atomsToShow(chart.frame(), around, span)) {
        if (!atg.has(vertex))
            continue;
        nodes[vertex] = static_cast<int>(nodes.size());
        Label label = labelAt(vertex == BaseAtg::tau ? symbols("τ") : variableText(variables[vertex]),
                              Role::Formula, {}, measure);
        label.plate = {Box::around({}, std::max(label.width + 6, 24.0), 24), 12};
        label.name = vertex == BaseAtg::tau ? "tau" : variables[vertex];
        result.graph.nodes.push_back(std::move(label));
        result.vertices.push_back(vertex);
        --result.omitted;
    }
    for (const auto& [parent, child] : atg.plain)
        if (nodes.contains(parent) && nodes.contains(child))
            result.graph.edges.push_back({nodes[parent], nodes[child]});
    for (const LabelledEdge& edge : atg.labelled) {
        if (!nodes.contains(edge.target))
            continue;
        const int middle = static_cast<int>(result.graph.nodes.size());
        Label label = inked(labelAt(variableText(variables[edge.label]), Role::Badge, {}, measure), Ink::Accent);
        label.plate.box = Box::around({}, label.width + 2, 14);
        label.name = "label-" + variables[edge.label];
        result.graph.nodes.push_back(std::move(label));
        for (const AtomId source : edge.sources)
            if (nodes.contains(source))
                result.graph.edges.push_back({nodes[source], middle, Pen::Proposed, false, Ink::Accent});
        result.graph.edges.push_back({middle, nodes[edge.target], Pen::Proposed, true, Ink::Accent});
    }
    result.graph.rankGap = 18;
    return result;
}

Figure atgFigure(const Chart& chart, int arc, const Measure& measure) {
    return atgFigureWithin(chart, arc, Box::far, measure);
}

Figure stepFigure(const Chart& chart, const Step& step, const Measure& measure) {
    return stepFigureWithin(chart, step, Box::far, measure);
}

Figure atgFigureWithin(const Chart& chart, int arc, double width, const Measure& measure) {
    return cardOf(chart, arc, arc < 0 ? Span{1, chart.frame().atomCount()} : chart.arcs()[arc].span, {}, {},
                  "G" + std::to_string(arc + 1) + "-", width, measure);
}

Figure stepFigureWithin(const Chart& chart, const Step& step, double width, const Measure& measure) {
    const bool failed = step.outcome == Step::Outcome::Failed;
    const bool bracket = step.action == Step::Action::Bracket;
    const std::vector<AtomId> ends = bracket ? std::vector{step.span.first, step.span.last} : std::vector<AtomId>();
    const Violation violation = failed ? chart.violationOf(step) : Violation();
    std::vector<AtomId> blamed = violation.vertices;
    if (failed && (violation.kind == Violation::Kind::Stranded || violation.kind == Violation::Kind::HangsFromTau))
        blamed.push_back(BaseAtg::tau);
    else if (failed && blamed.empty())
        blamed = ends;

    PanelRow row(width);
    row.add(cardOf(chart, step.inputs[0], step.span, ends, blamed, "in-", width, measure));
    if (!bracket) {
        row.add(linesOf({symbols("+")}, Role::Formula, Ink::Main, measure));
        row.add(cardOf(chart, step.inputs[1], step.span, ends, blamed, "with-", width, measure));
    }
    const bool merged = !failed && chart.arcs()[step.result].parts != step.inputs;
    row.add(linesOf({prose(bracket ? "bracket" : "adjoin"), symbols("⟶"), merged ? prose("and merge") : Text()},
                    Role::Note, Ink::Main, measure));
    if (failed) {
        row.add(
            linesOf({symbols("×"), prose(std::string(nameOf(violation.kind)))}, Role::Word, Ink::Blame, measure));
        return std::move(row).finish();
    }
    Figure result = cardOf(chart, step.result, step.span, {}, {}, "out-", width - 6, measure);
    if (merged) // a second border: two ATGs have become one
        result.plates.push_back({result.plates.back().box.grown(3, 3), 9, Ink::None, Ink::Accent});
    row.add(std::move(result));
    return std::move(row).finish();
}

} // namespace lambent
