#include "core/figure/categorial_figure.h"

#include <numeric>
#include <ranges>
#include <span>

namespace lambent {
namespace {

constexpr double columnGap = 11;
constexpr double stepPitch = 24;
constexpr double ruleNameGap = 3;
constexpr double numberRoom = 30;
constexpr double widestCitation = 125; // a citation may be wider only if its category is

/// Lays out a categorial derivation, with the words on top. To fit a width, it cuts subderivations out as numbered
/// phrases, which are drawn apart and cited by their numbers.
class CategorialLayouter {
public:
    CategorialLayouter(const ProofTree& tree, const Measure& measure) : tree_(&tree), measure_(&measure) {
        for (const ProofTree::Node& node : tree.nodes)
            steps_.push_back(stepOf(node));
    }

    /// Working down from the words, cuts out the premise that saves most room wherever a step is wider than
    /// `width`.
    void cutTo(double width) {
        for (int index = 0; index < std::ssize(steps_); ++index) {
            while (measureStep(index) > width && !isLeaf(index)) {
                const auto gainOf = [&](int premise) {
                    return isLeaf(premise) ? 0 : steps_[premise].width - citedWidth(premise);
                };
                const int widest = std::ranges::max(premisesOf(index), {}, gainOf);
                if (gainOf(widest) <= 0)
                    break;
                steps_[widest].cut = true;
                steps_[widest].width = citedWidth(widest);
            }
        }
    }

    double width() const { return steps_.back().width; }

    /// A figure for each phrase that was cut out, in the order of derivation, and then one for the whole.
    std::vector<Figure> pieces() {
        std::vector<int> roots = stepsUnder(static_cast<int>(steps_.size()) - 1, true);
        std::erase_if(roots, [&](int index) { return !steps_[index].cut && index + 1 < std::ssize(steps_); });
        std::vector<Figure> figures;
        for (const int root : roots) {
            steps_[root].number = static_cast<int>(figures.size()) + 1;
            figures.push_back(pieceOf(root));
            if (roots.size() > 1)
                figures.back().labels.push_back(
                    labelAt(numberText(steps_[root].number), Role::Word, {-7, 0}, *measure_, Align::Right));
        }
        return figures;
    }

private:
    struct StepShape {
        Label result;
        Label rule;
        int caption = -1;  // the node that holds this step's word, or -1
        Span ends{-1, -1}; // the caption nodes of the step's first and last word
        double width = 0;  // the width that the step takes as a premise
        bool cut = false;
        int number = 0; // the number of the phrase that this step concludes
        Span columns;   // in the piece that is being drawn
        int row = 0;
    };

    static Text numberText(int number) { return symbols("(" + std::to_string(number) + ")"); }

    const std::vector<int>& premisesOf(int index) const { return tree_->nodes[index].premises; }
    bool isLeaf(int index) const {
        return steps_[index].cut || steps_[index].caption >= 0 || premisesOf(index).empty();
    }

    StepShape stepOf(const ProofTree::Node& node) const {
        StepShape step{labelAt(node.text, Role::Word, {}, *measure_),
                       labelAt(node.rule, Role::Badge, {}, *measure_)};
        step.result.plate = {Box::around({}, step.result.width, 19), 0, Ink::None, Ink::None, Tag::item(node.id)};
        step.rule.plate = {Box::around({}, step.rule.width, 15), 0, Ink::None, Ink::None, Tag::item(node.id)};
        for (const int premise : node.premises) {
            step.caption = tree_->nodes[premise].id < 0 ? premise : -1;
            const Span ends = step.caption >= 0 ? Span{premise, premise} : steps_[premise].ends;
            step.ends = {step.ends.first >= 0 ? step.ends.first : ends.first,
                         ends.last >= 0 ? ends.last : step.ends.last};
        }
        return step;
    }

    double ownWidth(int index) const {
        const StepShape& step = steps_[index];
        return std::max({step.result.width, step.caption >= 0 ? steps_[step.caption].result.width : 0,
                         step.rule.text.empty() ? 0 : step.result.width + ruleNameGap + step.rule.width});
    }

    double measureStep(int index) {
        double width = -columnGap;
        for (const int premise : premisesOf(index))
            width += steps_[premise].width + columnGap;
        return steps_[index].width = std::max(width, ownWidth(index));
    }

    /// The label that cites a phrase: its number, with its first and last word if there is room.
    Label citation(int index, int number) const {
        const StepShape& step = steps_[index];
        Label label = labelAt(numberText(number), Role::Word, {}, *measure_);
        if (step.ends.first < 0)
            return label;
        const Text first = prose(" ") + tree_->nodes[step.ends.first].text;
        const Text gap = step.ends.size() == 2 ? prose(" ") : symbols("…");
        const Text both = step.ends.size() == 1 ? first : first + gap + tree_->nodes[step.ends.last].text;
        for (const Text& words : {both, first + symbols("…")})
            if (typeset(words, sizeOf(Role::Word), *measure_) + numberRoom <=
                std::max(widestCitation, step.result.width))
                return labelAt(label.text + words, Role::Word, {}, *measure_);
        return label;
    }

    double citedWidth(int index) const {
        constexpr int twoDigits = 10; // stands in for the phrase's number, which is not known yet
        return std::max(steps_[index].result.width, citation(index, twoDigits).width);
    }

    /// The steps of the subderivation at `root`, from left to right, each after its premises. The premises of
    /// phrases that were cut out are included only with `intoPhrases`.
    std::vector<int> stepsUnder(int root, bool intoPhrases) const {
        std::vector<int> order;
        for (std::vector<int> pending{root}; !pending.empty();) {
            const int index = order.emplace_back(pending.back());
            pending.pop_back();
            if (steps_[index].caption < 0 && (intoPhrases || index == root || !steps_[index].cut))
                pending.insert(pending.end(), premisesOf(index).begin(), premisesOf(index).end());
        }
        std::ranges::reverse(order);
        return order;
    }

    /// Gives each step its columns and row. Returns the left edge of each column, and then the end of the last.
    std::vector<double> placeColumns(const std::vector<int>& order) {
        std::vector<double> widths; // of the columns, each with the gap after it
        for (const int index : order) {
            StepShape& step = steps_[index];
            const bool cited = step.cut && index != order.back();
            if (cited || step.caption >= 0 || premisesOf(index).empty()) {
                step.columns = {static_cast<int>(widths.size()), static_cast<int>(widths.size())};
                step.row = 1;
                widths.push_back((cited ? citedWidth(index) : ownWidth(index)) + columnGap);
                continue;
            }
            step.columns = {steps_[premisesOf(index).front()].columns.first,
                            steps_[premisesOf(index).back()].columns.last};
            step.row = 1 + std::max(steps_[premisesOf(index).front()].row, steps_[premisesOf(index).back()].row);
            const auto own = std::span(widths).subspan(step.columns.first, step.columns.size());
            const double lacking = ownWidth(index) + columnGap - std::accumulate(own.begin(), own.end(), 0.0);
            for (double& width : own)
                width += std::max(0.0, lacking) / step.columns.size();
        }
        std::vector<double> edges{0};
        std::partial_sum(widths.begin(), widths.end(), std::back_inserter(edges));
        return edges;
    }

    Figure pieceOf(int root) {
        const std::vector<int> order = stepsUnder(root, false);
        const std::vector<double> edges = placeColumns(order);
        Figure figure;
        for (const int index : order) {
            const StepShape& step = steps_[index];
            const double left = edges[step.columns.first];
            const bool cited = step.cut && index != root;
            const bool named = !cited && !step.rule.text.empty();
            const double right =
                edges[step.columns.last + 1] - columnGap - (named ? step.rule.width + ruleNameGap : 0);
            const Point at{(left + right) / 2, stepPitch * step.row - 1};
            const double bar = at.y - stepPitch / 2;
            figure.labels.push_back(moved(step.result, at));
            if (cited) {
                figure.labels.push_back(moved(citation(index, step.number), {at.x, -1}));
            } else if (step.caption >= 0) {
                figure.labels.push_back(moved(steps_[step.caption].result, {at.x, -1}));
                figure.labels.back().plate.tag = {Tag::Kind::Word, step.caption};
            } else if (premisesOf(index).empty()) {
                continue;
            } else {
                figure.labels.push_back(moved(step.rule, {right + ruleNameGap + step.rule.width / 2, bar + 5.1}));
            }
            figure.strokes.push_back({.points = {{left, bar}, {right, bar}}, .tag = step.result.plate.tag});
        }
        return figure;
    }

    const ProofTree* tree_;
    const Measure* measure_;
    std::vector<StepShape> steps_; // by node
};

} // namespace

Figure categorialFigure(const ProofTree& tree, const Room& room, const Measure& measure) {
    CategorialLayouter whole(tree, measure);
    whole.cutTo(Box::far);
    if (whole.width() <= room.width.value_or(Box::far))
        return whole.pieces().front();
    Figure lowest;
    for (const double share : {1.0, 0.85, 0.7, 0.6, 0.52, 0.46, 0.4, 0.32}) {
        CategorialLayouter layouter = whole;
        layouter.cutTo(share * *room.width - numberRoom - 7);
        Figure figure = packed(layouter.pieces(), *room.width, {22, 12});
        if (share == 1 || figure.bounds().height() < lowest.bounds().height())
            lowest = std::move(figure);
        if (!room.lastResort || room.holds(lowest.bounds()))
            break;
    }
    return lowest;
}

} // namespace lambent
