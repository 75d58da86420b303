#include "core/engines/aarts/nl_chart.h"
#include "core/engines/aarts/replays.h"
#include "core/figure/logic_text.h"
#include "core/figure/proof_figure.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <span>

namespace lambent {
namespace {

class NlReplay : public AartsReplay {
public:
    NlReplay(ChartInput input, Budget& budget)
        : input_(std::move(input)), chart_(std::make_shared<NlChart>(input_.frame, input_.stretches)) {
        opening_ = "A cell holds the types of the words from its row to its column. w/y and a neighbour x make w "
                   "if x → y.";
        record(*chart_, budget);
        const Arrows arrows(input_.frame);
        for (int end = 1; end <= chart_->length(); ++end) {
            for (const auto& [start, cell] : chart_->cellsTo(end)) {
                std::vector<int> types;
                for (const int item : cell.items) {
                    const int type = arrows.typeOf(chart_->items()[item].node);
                    const auto line = std::ranges::find(types, type) - types.begin();
                    lines_.resize(std::max(lines_.size(), static_cast<std::size_t>(item) + 1));
                    lines_[item] = {static_cast<int>(line), type, line == std::ssize(types)};
                    if (lines_[item].first)
                        types.push_back(type);
                }
            }
        }
    }

    bool canDraw(bool compact) const override { return compact == prefersCompact(); }
    bool prefersCompact() const override { return chart_->length() > 30; }
    bool hasDetail() const override { return true; }

    Figure state(const Scene& scene, const Measure& measure) const override {
        const Grid grid = gridOf(measure);
        const auto& items = chart_->items();
        Figure figure;
        const auto inView = [&](const Box& box) {
            return !scene.compact || !scene.window || scene.window->meets(box);
        };
        for (int end = 1; end <= chart_->length(); ++end) {
            for (int start = 0; start < end; ++start) {
                const Box box = grid.boxOf({start, end});
                if (inView(box) && (!scene.compact || chart_->cellsTo(end).contains(start)))
                    figure.plates.push_back({box, 0, Ink::None, Ink::Faint});
            }
            figure.labels.push_back(labelAt(input_.wordsAt(end - 1), Role::Word,
                                            grid.boxOf({end - 1, end}).south() + Point{0, 14}, measure));
        }
        const auto emphasise = [&](int item, Ink wash, Ink border) {
            if (item >= 0)
                figure.plates.push_back({lineBox(grid, item), 4, wash, border});
        };
        const Step* step = stepAt(scene.position);
        const bool failed = step != nullptr && step->outcome == Step::Outcome::Failed;
        for (const int part : step != nullptr ? step->inputs : std::array{-1, -1})
            emphasise(part, failed ? Ink::BlameWash : Ink::AccentWash, Ink::None);
        emphasise(scene.selected >= 0 || step == nullptr ? scene.selected : step->result, Ink::AccentWash,
                  Ink::Accent);
        for (int item = 0, count = scene.scale < 0.3 ? 0 : itemsAt(scene.position); item < count; ++item) {
            if (const Box box = lineBox(grid, item); lines_[item].first && inView(box)) {
                Label label = labelAt(formulaText(input_.frame.sequent(), items[item].node), Role::Word,
                                      box.centre(), measure);
                label.plate.tag = Tag::item(item);
                label.ink = scene.position == end() && complete_ && !isUsed(item) ? Ink::Muted : Ink::Main;
                figure.labels.push_back(std::move(label));
            }
        }
        return figure;
    }

    Box extent(const Scene& /*scene*/, const Measure& measure) const override {
        const Grid grid = gridOf(measure);
        return {0, 0, grid.columns.back(), grid.rows.back() + 28};
    }

    /// The word at which the stretches of each row begin.
    Figure heading(const Measure& measure) const override {
        const Grid grid = gridOf(measure);
        Figure figure;
        for (int start = 0; start < chart_->length(); ++start)
            figure.labels.push_back(inked(
                labelAt(input_.wordsAt(start), Role::Word, {-7, grid.rows[start] + 15}, measure, Align::Right),
                Ink::Muted));
        return figure;
    }

    Figure detail(const Scene& scene, const Measure& measure) const override {
        const Step* step = stepAt(scene.position);
        const std::array<int, 2> parts = scene.selected >= 0 ? chart_->items()[scene.selected].parts
                                         : step != nullptr   ? step->inputs
                                                             : std::array{-1, -1};
        if (parts[1] < 0)
            return {};
        Arrows arrows(input_.frame);
        const Arrows::Pair arrow = chart_->arrowOf({.inputs = parts});
        ProofTree tree;
        if (arrows.holds(arrow))
            derive(arrows, arrow, tree);
        else
            tree.nodes.push_back({prose("not ") + arrowText(arrow)});
        Figure figure = treesFigure(lemmasWithin(tree, {}, scene.width.value_or(Box::far), measure), measure);
        for (Label& label : figure.labels) // the tree's nodes are not chart items, so they lose their tags
            label.plate.tag = {};
        for (Stroke& stroke : figure.strokes)
            stroke.tag = {};
        return figure;
    }

    Links links(const Scene& scene) const override {
        if (scene.selected >= 0)
            return input_.shownLinks(chart_->linksOf(scene.selected));
        const Step* step = stepAt(scene.position);
        if (step == nullptr || step->outcome == Step::Outcome::Failed)
            return {};
        Links all = chart_->linksOf(step->inputs[1]);
        std::ranges::copy(step->inputs[0] < 0 ? Links() : chart_->linksOf(step->inputs[0]),
                          std::back_inserter(all));
        Arrows(input_.frame).addFirstLinking(chart_->arrowOf(*step), all);
        return input_.shownLinks(std::move(all));
    }

    int itemsAt(std::size_t position) const override {
        return static_cast<int>(std::ranges::upper_bound(chart_->items(), position, {}, &NlChart::Item::bornAt) -
                                chart_->items().begin());
    }

    std::string describe(int item) const override {
        return chart_->bracketingOf(item) + " has the type " + input_.frame.describe(chart_->items()[item].node) +
               ".";
    }

private:
    static constexpr double lineHeight = 24;

    /// Items of one type share a line of their cell.
    struct Line {
        int number = 0;
        int type = 0;
        bool first = false;
    };

    struct Grid {
        std::vector<double> columns;
        std::vector<double> rows;

        Box boxOf(Stretch words) const {
            return {columns[words.to - 1], rows[words.from], columns[words.to], rows[words.from + 1]};
        }
    };

    Grid gridOf(const Measure& measure) const {
        const auto size = static_cast<std::size_t>(chart_->length()) + 1;
        Grid grid{std::vector<double>(size), std::vector<double>(size, 30)};
        grid.rows[0] = 0;
        for (int end = 1; end <= chart_->length(); ++end)
            grid.columns[end] = std::max(40.0, typeset(input_.wordsAt(end - 1), sizeOf(Role::Word), measure) + 12);
        std::vector<double> widths(input_.frame.sequent().formulas.size());
        for (std::size_t index = 0; index < lines_.size(); ++index) {
            const NlChart::Item& item = chart_->items()[index];
            double& width = widths[lines_[index].type];
            width = width > 0
                        ? width
                        : typeset(formulaText(input_.frame.sequent(), item.node), sizeOf(Role::Word), measure);
            grid.columns[item.words.to] = std::max(grid.columns[item.words.to], width + 20);
            grid.rows[item.words.from + 1] =
                std::max(grid.rows[item.words.from + 1], lineHeight * (lines_[index].number + 1) + 6);
        }
        for (std::size_t at = 1; at < size; ++at) {
            grid.columns[at] += grid.columns[at - 1];
            grid.rows[at] += grid.rows[at - 1];
        }
        return grid;
    }

    Box lineBox(const Grid& grid, int item) const {
        const Box cell = grid.boxOf(chart_->items()[item].words);
        const double top = cell.top + 3 + lineHeight * lines_[item].number;
        return {cell.left + 3, top, cell.right - 3, top + lineHeight};
    }

    /// Whether an item is a word's own type, or shares its line with an item that is in a proof.
    bool isUsed(int item) const {
        const NlChart::Item& at = chart_->items()[item];
        return at.parts[0] < 0 ||
               std::ranges::any_of(
                   chart_->cellsTo(at.words.to).at(at.words.from).items,
                   [&](int other) {
                       return lines_[other].type == lines_[item].type && chart_->items()[other].inProof;
                   });
    }

    Text arrowText(Arrows::Pair arrow) const {
        return formulaText(input_.frame.sequent(), arrow.from) + symbols(" → ") +
               formulaText(input_.frame.sequent(), arrow.to);
    }

    /// Adds the first derivation of an arrow that holds to `tree`, and returns its root. Throws InputError if too
    /// large.
    int derive(Arrows& arrows, Arrows::Pair arrow, ProofTree& tree) const {
        constexpr std::size_t largest = 300;
        if (tree.nodes.size() > largest)
            throw InputError("The derivation of this arrow is too large to show.");
        ProofTree::Node node{arrowText(arrow), ProofTree::Bar::Line, symbols("A1")};
        if (!input_.frame[arrow.to].isAtom()) {
            const Arrows::Way way = arrows.waysOf(arrow).front();
            node.rule = symbols(way.rule);
            for (const Arrows::Pair premise : way.premises)
                node.premises.push_back(derive(arrows, premise, tree));
        }
        node.id = static_cast<int>(tree.nodes.size());
        tree.nodes.push_back(std::move(node));
        return static_cast<int>(tree.nodes.size()) - 1;
    }

    ChartInput input_;
    std::shared_ptr<NlChart> chart_;
    std::vector<Line> lines_; // by item
};

} // namespace

std::shared_ptr<const Replay> nlReplay(ChartInput input, Budget& budget) {
    constexpr std::size_t mostWords = 1000;
    if (input.stretches.size() > mostWords)
        throw InputError("The table of types is drawn for at most 1,000 formulas.");
    return std::make_shared<NlReplay>(std::move(input), budget);
}

} // namespace lambent
