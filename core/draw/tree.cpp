#include "core/draw/tree.h"

#include "core/support/error.h"

#include <algorithm>
#include <numeric>
#include <span>
#include <utility>

namespace lambent {
namespace {

std::vector<Label> labelsOf(const Tree& tree, const std::string& prefix, const Measure& measure) {
    if (tree.nodes.size() > maxTreeNodes)
        throw InputError("The tree has more than 20,000 nodes, which is too many to draw.");
    std::vector<Label> labels;
    for (const Tree::Node& node : tree.nodes) {
        labels.push_back(inked(labelAt(node.text, Role::Formula, {}, measure), node.ink));
        labels.back().name = prefix + std::to_string(labels.size());
        labels.back().plate.tag = node.tag;
    }
    return labels;
}

void moveTo(Label& label, Point centre) {
    label.plate.box = label.box().moved(centre - label.box().centre());
}

/// Lays a tree out with the root on top, and each subtree as near to its left sister as their outlines allow
/// (Reingold and Tilford).
void layOutPlainTree(const Tree& tree, Figure& figure) {
    constexpr double gap = 22;
    // Left and right edges by level, from the deepest up, relative to the node.
    using Outline = std::vector<std::pair<double, double>>;
    std::vector<Outline> outlines(tree.nodes.size());
    std::vector<double> offsets(tree.nodes.size()); // from the parent
    for (std::size_t index = 0; index < tree.nodes.size(); ++index) {
        const std::vector<int>& children = tree.nodes[index].children;
        Outline all;
        for (const int child : children) {
            Outline own = std::move(outlines[child]);
            for (std::size_t level = 1; level <= std::min(all.size(), own.size()); ++level)
                offsets[child] =
                    std::max(offsets[child], all[all.size() - level].second + gap - own[own.size() - level].first);
            for (auto& [left, right] : own) {
                left += offsets[child];
                right += offsets[child];
            }
            if (own.size() > all.size())
                std::swap(all, own);
            for (std::size_t level = 1; level <= own.size(); ++level) {
                auto& [left, right] = all[all.size() - level];
                left = std::min(left, own[own.size() - level].first);
                right = std::max(right, own[own.size() - level].second);
            }
        }
        const double middle = children.empty() ? 0 : offsets[children.back()] / 2;
        for (const int child : children)
            offsets[child] -= middle;
        for (auto& [left, right] : all) {
            left -= middle;
            right -= middle;
        }
        all.emplace_back(-figure.labels[index].width / 2, figure.labels[index].width / 2);
        outlines[index] = std::move(all);
    }
    for (std::size_t index = tree.nodes.size(); index-- > 0;) {
        const Label& parent = figure.labels[index];
        double reach = 0; // a wide fan needs more height
        for (const int child : tree.nodes[index].children)
            reach = std::max(reach, std::abs(offsets[child]));
        for (const int child : tree.nodes[index].children) {
            Label& label = figure.labels[child];
            moveTo(label, parent.box().centre() + Point{offsets[child], tree.storey});
            figure.strokes.push_back({.points = {parent.box().south(), label.box().north()},
                                      .pen = tree.nodes[index].pen,
                                      .from = parent.name + ".south",
                                      .to = label.name + ".north"});
        }
    }
}

/// Lays a tree out as treebanks draw discontinuous trees: a bar under each node, and a line down from the bar to
/// each child. A node stands over its first unbroken run of words, and above every narrower node that has a word
/// within its span.
class TangleLayouter {
public:
    TangleLayouter(const Tree& tree, Figure& figure) : tree_(&tree), figure_(&figure), places_(tree.nodes.size()) {}

    void run() {
        findSpans();
        std::vector<double> widths(places_.size());
        for (std::size_t node = 0; node < places_.size(); ++node)
            widths[places_[node].first] = std::max(widths[places_[node].first], figure_->labels[node].width + 18);
        std::vector<std::size_t> order(places_.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {},
                                 [&](std::size_t node) { return places_[node].last - places_[node].first; });
        std::vector<int> tops(places_.size(), -1); // by word: the highest level over it
        for (double right = 0; const std::size_t node : order) {
            Place& place = places_[node];
            const auto over = std::span(tops).subspan(place.first, place.last - place.first + 1);
            place.level = std::ranges::max(over) + 1;
            std::ranges::fill(over, place.level);
            const bool leaf = tree_->nodes[node].children.empty();
            moveTo(figure_->labels[node],
                   {leaf ? right + widths[node] / 2 : middleOf(node), -storey * place.level});
            right += leaf ? widths[node] : 0;
        }
        std::ranges::stable_sort(order, std::greater(), [&](std::size_t node) { return places_[node].level; });
        for (const std::size_t node : order)
            drawBranches(node);
    }

private:
    static constexpr double storey = 46;

    struct Place {
        std::size_t first = 0;
        std::size_t last = 0;
        std::size_t runEnd = 0; // the last word of the unbroken run that starts at `first`
        int level = 0;
        std::vector<int> run; // the children that cover that run
    };

    double x(int node) const { return figure_->labels[node].box().centre().x; }
    double middleOf(std::size_t node) const {
        return (x(places_[node].run.front()) + x(places_[node].run.back())) / 2;
    }

    void findSpans() {
        for (std::size_t node = 0; node < places_.size(); ++node) {
            std::vector<int> children = tree_->nodes[node].children;
            std::ranges::sort(children, {}, [&](int child) { return places_[child].first; });
            Place& place = places_[node];
            place.first = place.last = place.runEnd = children.empty() ? node : places_[children.front()].first;
            for (const int child : children) {
                place.last = std::max(place.last, places_[child].last);
                if (place.run.empty() || places_[child].first == place.runEnd + 1) {
                    place.run.push_back(child);
                    place.runEnd = places_[child].runEnd;
                }
            }
        }
    }

    /// The higher nodes are drawn first, so a bar makes a gap in each line that it passes.
    void drawBranches(std::size_t node) {
        const std::vector<int>& children = tree_->nodes[node].children;
        if (children.empty())
            return;
        const Point top = figure_->labels[node].box().south();
        const double bar = top.y + 8;
        const auto [left, right] = std::ranges::minmax(children, {}, [&](int child) { return x(child); });
        for (const auto [at, bottom] : lines_)
            if (x(left) < at && at < x(right) && bottom > bar + 1)
                figure_->strokes.push_back({{{at - 1, bar}, {at + 1, bar}}, Pen::Halo, Ink::Paper});
        if (left != right) {
            figure_->strokes.push_back({{top, {top.x, bar}}, Pen::Tensor});
            figure_->strokes.push_back({{{x(left), bar}, {x(right), bar}}, Pen::Tensor});
        }
        for (const int child : children) {
            const Point end = figure_->labels[child].box().north();
            figure_->strokes.push_back({{{end.x, left == right ? top.y : bar}, end}, Pen::Tensor});
            if (places_[child].level + 1 < places_[node].level)
                lines_.push_back(end);
        }
    }

    const Tree* tree_;
    Figure* figure_;
    std::vector<Place> places_;
    std::vector<Point> lines_; // the lower ends of the vertical lines that pass a level
};

} // namespace

Figure treesSideBySide(const std::vector<Tree>& trees, const Measure& measure) {
    constexpr double gap = 60;
    Figure all;
    for (char prefix = 'n'; const Tree& tree : trees) {
        Figure figure{.labels = labelsOf(tree, std::string(1, prefix++), measure)};
        if (tree.overWords)
            TangleLayouter(tree, figure).run();
        else
            layOutPlainTree(tree, figure);
        for (std::size_t node = 0; node < tree.nodes.size(); ++node)
            if (tree.nodes[node].lit)
                figure.plates.push_back({figure.labels[node].box().grown(5, 0), 5, Ink::AccentWash, Ink::Accent});
        if (trees.size() > 1 && !tree.nodes.empty()) {
            const Point above{figure.labels.back().box().centre().x, figure.bounds().top - 16};
            figure.labels.push_back(inked(labelAt(prose(tree.title), Role::Note, above, measure), Ink::Muted));
        }
        const Box box = figure.bounds();
        const Point shift{all.labels.empty() ? 0 : all.bounds().right + gap - box.left,
                          trees.size() > 1 ? -box.top : 0};
        all.add(std::move(figure), shift);
    }
    return all;
}

std::string bracketsOf(const Tree& tree) {
    std::vector<std::string> texts;
    std::vector<int> order;
    for (std::vector<int> open{static_cast<int>(tree.nodes.size()) - 1}; !open.empty();) {
        const int node = open.back();
        open.pop_back();
        if (tree.nodes[node].children.empty())
            order.push_back(node);
        open.insert(open.end(), tree.nodes[node].children.rbegin(), tree.nodes[node].children.rend());
    }
    const bool crossing = tree.overWords && !std::ranges::is_sorted(order);
    for (const Tree::Node& node : tree.nodes) {
        std::string text = toString(node.text);
        for (const int child : node.children)
            text += " " + std::exchange(texts[child], {});
        texts.push_back(node.children.empty() ? (crossing ? std::to_string(texts.size() + 1) + "=" : "") + text
                                              : "(" + text + ")");
    }
    return texts.back();
}

Graph graphOf(const Tree& tree, const Measure& measure) {
    Graph graph{.nodes = labelsOf(tree, "n", measure)};
    graph.rows.resize(tree.overWords ? 1 : 0);
    for (int node = 0; node < std::ssize(tree.nodes); ++node) {
        for (const int child : tree.nodes[node].children)
            graph.edges.push_back({node, child, tree.nodes[node].pen, false});
        if (tree.overWords && tree.nodes[node].children.empty())
            graph.rows[0].push_back(node);
    }
    return graph;
}

} // namespace lambent
