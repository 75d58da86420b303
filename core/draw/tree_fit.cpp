#include "core/draw/tree_fit.h"

#include "core/draw/strip_cutter.h"
#include "core/draw/table.h"

#include <ranges>

namespace lambent {
namespace {

constexpr double subtreeGap = 22;
constexpr double subtreeNumberRoom = 34;

std::vector<int> rootsOf(const Tree& tree) {
    std::vector<bool> isChild(tree.nodes.size());
    for (const Tree::Node& node : tree.nodes)
        for (const int child : node.children)
            isChild[child] = true;
    std::vector<int> roots;
    for (int node = 0; node < std::ssize(tree.nodes); ++node)
        if (!isChild[node])
            roots.push_back(node);
    return roots;
}

/// The nodes from `root` down, each before its children and with its depth. The descent stops at any node but
/// `root` that is `apart`.
std::vector<std::pair<int, int>> descentFrom(const Tree& tree, int root, const std::vector<bool>& apart) {
    std::vector<std::pair<int, int>> order;
    for (std::vector<std::pair<int, int>> pending{{root, 0}}; !pending.empty();) {
        const auto [node, depth] = order.emplace_back(pending.back());
        pending.pop_back();
        if (node == root || !apart[node])
            for (const int child : tree.nodes[node].children | std::views::reverse)
                pending.emplace_back(child, depth + 1);
    }
    return order;
}

bool hasCrossingBranches(const Tree& tree) {
    std::vector<int> leaves;
    for (const int root : tree.overWords ? rootsOf(tree) : std::vector<int>())
        for (const int node : descentFrom(tree, root, std::vector<bool>(tree.nodes.size())) | std::views::keys)
            if (tree.nodes[node].children.empty())
                leaves.push_back(node);
    return !std::ranges::is_sorted(leaves);
}

/// Chooses, by node, the subtrees to set apart. Going from the leaves up, a node that is too wide gives up the
/// children that save most width.
std::vector<bool> subtreesApart(const Tree& tree, double width, const Measure& measure) {
    std::vector<bool> apart(tree.nodes.size());
    std::vector<double> own;
    std::vector<double> widths;
    const auto gainOf = [&](int child) { return widths[child] - own[child] - subtreeNumberRoom; };
    for (const Tree::Node& node : tree.nodes) {
        double sum = -subtreeGap;
        for (const int child : node.children)
            sum += widths[child] + subtreeGap;
        while (sum > width) {
            const int widest = std::ranges::max(node.children, {}, gainOf);
            if (gainOf(widest) <= 0.01)
                break;
            sum -= gainOf(widest);
            widths[widest] = own[widest] + subtreeNumberRoom;
            apart[widest] = true;
        }
        own.push_back(typeset(node.text, sizeOf(Role::Formula), measure));
        widths.push_back(std::max(sum, own.back()));
    }
    return apart;
}

/// The main trees, and then the subtrees in the order in which they are cited.
std::vector<Figure> subtreeFigures(const Tree& tree, double width, const Measure& measure) {
    const std::vector<bool> apart = subtreesApart(tree, width, measure);
    std::vector<int> roots = rootsOf(tree);
    const std::size_t mains = roots.size();
    const auto numberOf = [&](std::size_t at) { return symbols(" (" + std::to_string(at - mains + 1) + ")"); };
    std::vector<Figure> figures;
    std::vector<int> copies(tree.nodes.size());
    for (std::size_t at = 0; at < roots.size(); ++at) {
        const auto order = descentFrom(tree, roots[at], apart);
        Tree part{.nodes = std::vector<Tree::Node>(order.size()), .storey = tree.storey};
        for (int place = static_cast<int>(order.size()); const int node : order | std::views::keys)
            copies[node] = --place;
        for (const auto& [node, depth] : order) {
            Tree::Node& copy = part.nodes[copies[node]] = tree.nodes[node];
            std::ranges::transform(copy.children, copy.children.begin(), [&](int child) { return copies[child]; });
            if (apart[node])
                copy.text += numberOf(depth == 0 ? at : roots.size());
            if (apart[node] && depth > 0) {
                copy.children.clear();
                roots.push_back(node);
            }
        }
        figures.push_back(treesSideBySide({part}, measure));
    }
    return figures;
}

Figure outlineOf(const Tree& tree, double width, const Measure& measure) {
    Table table;
    for (const int root : rootsOf(tree)) {
        for (const auto& [index, depth] : descentFrom(tree, root, std::vector<bool>(tree.nodes.size()))) {
            const Tree::Node& node = tree.nodes[index];
            table.rows.push_back({{symbols(std::to_string(depth + 1)), node.text},
                                  depth,
                                  node.ink,
                                  node.lit ? Ink::AccentWash : Ink::None});
        }
    }
    table.fit(width, Role::Word, measure);
    return tableFigure(table, Role::Word, measure);
}

Figure treeWithin(const Tree& tree, double width, const Measure& measure) {
    Figure whole = withoutNames(treesSideBySide({tree}, measure));
    if (whole.bounds().width() <= width)
        return whole;
    if (hasCrossingBranches(tree))
        return StripCutter(whole, {width}, measure).cut(whole);
    for (const double share : {1.0, 0.8, 0.6}) { // the widths of subtrees are only estimated
        Figure cut = inRows(subtreeFigures(tree, share * width, measure), width, {40, 26});
        if (cut.bounds().width() <= width)
            return withoutNames(std::move(cut));
    }
    return outlineOf(tree, width, measure);
}

} // namespace

Figure withoutNames(Figure figure) {
    for (Label& label : figure.labels)
        label.name.clear();
    for (Stroke& stroke : figure.strokes)
        stroke.from = stroke.to = "";
    return figure;
}

Figure treesWithin(const std::vector<Tree>& trees, std::optional<double> width, const Measure& measure) {
    Figure all = treesSideBySide(trees, measure);
    if (!width || all.bounds().width() <= *width)
        return all;
    std::vector<Figure> figures;
    for (const Tree& tree : trees) {
        Figure& figure = figures.emplace_back(treeWithin(tree, *width, measure));
        if (const Box box = figure.bounds(); trees.size() > 1)
            figure.labels.push_back(
                inked(labelAt(prose(tree.title), Role::Note, {box.left, box.top - 14}, measure, Align::Left),
                      Ink::Muted));
    }
    return inRows(std::move(figures), *width, {60, 30});
}

} // namespace lambent
