#include "core/engines/aarts/l2_chart.h"
#include "core/engines/aarts/replays.h"
#include "core/figure/net_layout.h"

#include <algorithm>

namespace lambent {
namespace {

class L2Replay : public AartsReplay {
public:
    L2Replay(ChartInput input, Budget& budget)
        : input_(std::move(input)), chart_(std::make_shared<L2Chart>(input_.frame, input_.stretches)) {
        opening_ =
            "Each type is a path of its left arguments ←, its result ↑ and its right arguments →. An argument and "
            "the path of its own type beside it make an ε-arc.";
        record(*chart_, budget);
    }

    bool hasDetail() const override { return true; }

    Figure state(const Scene& scene, const Measure& measure) const override {
        const std::vector<Point> places = placesOf(measure);
        const std::vector<int> levels = levelsAt(places);
        Figure figure;
        const auto draw = [&](const L2Chart::Item& item, int level, Pen pen, Ink ink) -> Stroke& {
            Stroke& arch =
                figure.strokes.emplace_back(archBetween(places[item.from], places[item.to], -20 - 17 * level));
            arch.pen = pen;
            arch.ink = ink;
            return arch;
        };
        const Step* step = stepAt(scene.position);
        const int current = scene.selected >= 0 || step == nullptr ? scene.selected
                            : step->reason == L2Chart::Closed      ? step->result
                            : step->action == Step::Action::Adjoin ? step->inputs[1]
                                                                   : -1;
        for (int arc = 0, count = itemsAt(scene.position); arc < count; ++arc) {
            if (levels.empty() && arc != current)
                continue;
            const L2Chart::Item& item = chart_->arcs()[arc];
            const int level = levels.empty() ? 1 : levels[arc];
            const bool useless = scene.position == end() && complete_ && !item.inProof;
            if (arc == current)
                draw(item, level, Pen::Halo, Ink::AccentWash);
            draw(item, level, useless ? Pen::Rule : Pen::Axiom, useless ? Ink::Muted : Ink::Accent).tag =
                Tag::item(arc);
            Label name = labelAt(symbols("ε"), Role::Badge,
                                 {(places[item.from].x + places[item.to].x) / 2, -20.0 - 17 * level}, measure);
            name.plate = {Box::around(name.box().centre(), 14, 12), 0, Ink::Paper, Ink::None, Tag::item(arc)};
            figure.labels.push_back(inked(std::move(name), useless ? Ink::Muted : Ink::Accent));
        }
        if (step != nullptr && step->reason == L2Chart::Grown && scene.selected < 0) {
            const bool failed = step->outcome == Step::Outcome::Failed;
            const L2Chart::Item& edge = chart_->pending()[failed ? step->inputs[0] : step->result];
            const int top = levels.empty() ? 2 : std::ranges::max(levels) + 1;
            draw(edge, top, Pen::Halo, failed ? Ink::BlameWash : Ink::AccentWash);
            draw(edge, top, Pen::Proposed, failed ? Ink::Blame : Ink::Accent);
        }
        drawPaths(places, step, measure, figure);
        return figure;
    }

    Box extent(const Scene& /*scene*/, const Measure& measure) const override {
        Box box = state({.position = end()}, measure).bounds();
        box.top = std::min(box.top - 20, -65.0);
        return box;
    }

    /// The rule of the pending edge, with a dot between what it has found and what it still needs.
    Figure detail(const Scene& scene, const Measure& measure) const override {
        const L2Chart::Item* item = itemOf(scene);
        if (item == nullptr || item->argument < 0)
            return {};
        const L2Chart::Symbol& argument = chart_->symbols()[item->argument];
        std::vector<Text> parts{symbolText(argument)};
        for (int atom = 0, size = input_.frame[argument.node].atoms.size(); atom < size; ++atom) {
            if (atom == item->matched)
                parts.push_back(symbols("•"));
            const auto [own, arrow] = chart_->wanted(argument, atom);
            parts.push_back(symbolText({0, 0, input_.frame.nodeOf(own), arrow}));
        }
        if (argument.arrow == L2Chart::Arrow::Left)
            std::ranges::reverse(parts);
        Text rule = symbols("ε  ⟶");
        for (const Text& part : parts)
            rule += symbols("  ") + part;
        Figure figure;
        for (Text& line : wrapped(rule, sizeOf(Role::Formula), scene.width.value_or(Box::far), measure))
            figure.labels.push_back(
                labelAt(std::move(line), Role::Formula, {0, 26.0 * figure.labels.size()}, measure));
        addCaption(figure, prose("from vertex " + std::to_string(item->from) + " to " + std::to_string(item->to)),
                   Role::Note, measure);
        return figure;
    }

    Links links(const Scene& scene) const override {
        const Step* step = stepAt(scene.position);
        if (scene.selected >= 0 || step == nullptr || step->outcome == Step::Outcome::Failed)
            return itemOf(scene) == nullptr ? Links() : input_.shownLinks(chart_->linksOf(*itemOf(scene)));
        const bool linked = step->action == Step::Action::Link;
        return input_.shownLinks(
            chart_->linksOf({.before = step->inputs[0],
                             .arc = linked ? -1 : step->inputs[1],
                             .link = linked ? Link{step->span.first, step->span.last} : Link()}));
    }

    int itemsAt(std::size_t position) const override {
        return static_cast<int>(std::ranges::upper_bound(chart_->arcs(), position, {}, &L2Chart::Item::bornAt) -
                                chart_->arcs().begin());
    }

    std::string describe(int item) const override {
        const L2Chart::Item& arc = chart_->arcs()[item];
        return "The ε-arc from " + std::to_string(arc.from) + " to " + std::to_string(arc.to) + " cancels " +
               chart_->describe(chart_->symbols()[arc.argument]) + ".";
    }

private:
    static constexpr double lane = 44;

    const L2Chart::Item* itemOf(const Scene& scene) const {
        const Step* step = stepAt(scene.position);
        if (scene.selected >= 0 || step == nullptr)
            return scene.selected >= 0 ? &chart_->arcs()[scene.selected] : nullptr;
        if (step->outcome == Step::Outcome::Failed)
            return &chart_->pending()[step->inputs[0]];
        return &(step->reason == L2Chart::Closed ? chart_->arcs() : chart_->pending())[step->result];
    }

    Text symbolText(const L2Chart::Symbol& symbol) const {
        Text text = symbols(std::array{"←", "↑", "→"}.at(static_cast<std::size_t>(symbol.arrow)));
        printFlat(input_.frame, symbol.node, [&](bool isName, std::string_view part) {
            text.push_back({isName ? Face::Italic : Face::Symbol, std::string(part)});
        });
        return text;
    }

    /// The lane in which each antecedent formula is drawn, and last the goal's, which is 0. The entries of one word
    /// stand one below the other.
    std::vector<int> lanesOf() const {
        std::vector<int> busyUntil;
        std::vector<int> lanes;
        for (const Stretch words : input_.stretches) {
            lanes.push_back(static_cast<int>(
                std::ranges::find_if(busyUntil, [&](int to) { return to <= words.from; }) - busyUntil.begin()));
            busyUntil.resize(std::max(busyUntil.size(), static_cast<std::size_t>(lanes.back()) + 1));
            busyUntil[lanes.back()] = words.to;
        }
        lanes.push_back(0);
        return lanes;
    }

    std::vector<Point> placesOf(const Measure& measure) const {
        const std::vector<int> lanes = lanesOf();
        const std::vector<int>& squares = chart_->squares();
        std::vector<Point> places(static_cast<std::size_t>(chart_->vertexCount()));
        for (const L2Chart::Symbol& symbol : chart_->symbols()) {
            const bool last = std::ranges::binary_search(squares, symbol.to);
            const bool first = std::ranges::binary_search(squares, symbol.from);
            const double bends = lanes[symbol.word] > 0 ? 14 * ((first ? 1 : 0) + (last ? 1 : 0)) : 0;
            double x =
                places[symbol.from].x + typeset(symbolText(symbol), sizeOf(Role::Word), measure) + 26 + bends;
            if (last && symbol.word < std::ssize(input_.stretches)) {
                const int position = input_.stretches[symbol.word].from;
                x = std::max(x, places[squares[position]].x +
                                    typeset(input_.wordsAt(position), sizeOf(Role::Word), measure) + 14);
            }
            places[symbol.to] = {std::max(places[symbol.to].x, x), last ? 0 : lane * lanes[symbol.word]};
        }
        return places;
    }

    /// The level at which each arc is drawn; empty if the arcs are too many to draw together.
    std::vector<int> levelsAt(const std::vector<Point>& places) const {
        constexpr std::size_t mostArcs = 150;
        if (chart_->arcs().size() > mostArcs)
            return {};
        std::vector<double> xs;
        std::ranges::transform(places, std::back_inserter(xs), &Point::x);
        std::ranges::sort(xs);
        const auto rankOf = [&](int vertex) {
            return static_cast<int>(std::ranges::lower_bound(xs, places[vertex].x) - xs.begin());
        };
        std::vector<Span> spans;
        for (const L2Chart::Item& arc : chart_->arcs())
            spans.push_back({2 * rankOf(arc.from) + 1, 2 * rankOf(arc.to)});
        return levelsOf(spans, 2 * chart_->vertexCount());
    }

    void drawPaths(const std::vector<Point>& places, const Step* step, const Measure& measure,
                   Figure& figure) const {
        const std::vector<int> lanes = lanesOf();
        const std::vector<int>& squares = chart_->squares();
        for (int index = 0; const L2Chart::Symbol& symbol : chart_->symbols()) {
            const Point from = places[symbol.from];
            const Point to = places[symbol.to];
            const double y = lane * lanes[symbol.word];
            const Point in{from.x + (from.y == y ? 0 : 14), y};
            const Point out{to.x - (to.y == y ? 0 : 14), y};
            figure.strokes.push_back({{from, in, out, to}, Pen::Tensor});
            Label label = labelAt(symbolText(symbol), Role::Word, {(in.x + out.x) / 2, y - 13}, measure);
            label.plate.fill = step == nullptr || step->action != Step::Action::Link || step->inputs[1] != index
                                   ? Ink::Paper
                               : step->outcome == Step::Outcome::Failed ? Ink::BlameWash
                                                                        : Ink::AccentWash;
            figure.labels.push_back(std::move(label));
            ++index;
        }
        for (int vertex = 0; vertex < chart_->vertexCount(); ++vertex) {
            const bool square = std::ranges::binary_search(squares, vertex);
            figure.plates.push_back(
                {Box::around(places[vertex], square ? 8 : 6, square ? 8 : 6), square ? 0.0 : 3, Ink::Main});
            figure.labels.push_back(
                inked(labelAt(symbols(std::to_string(vertex)), Role::Badge, places[vertex] + Point{0, 15}, measure),
                      Ink::Muted));
            figure.labels.back().plate = {figure.labels.back().box().grown(1, -3), 0, Ink::Paper};
        }
        const double below = lane * std::ranges::max(lanes) + 34;
        for (std::size_t position = 0; position + 1 < squares.size(); ++position) {
            const bool goal = position + 2 == squares.size();
            const Point at{(places[squares[position]].x + places[squares[position + 1]].x) / 2, below};
            figure.labels.push_back(
                inked(labelAt(goal ? prose("(goal)") : input_.wordsAt(static_cast<int>(position)), Role::Word, at,
                              measure),
                      goal ? Ink::Muted : Ink::Main));
        }
    }

    ChartInput input_;
    std::shared_ptr<L2Chart> chart_;
};

} // namespace

std::shared_ptr<const Replay> l2Replay(ChartInput input, Budget& budget) {
    return std::make_shared<L2Replay>(std::move(input), budget);
}

} // namespace lambent
