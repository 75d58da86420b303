#include "core/figure/proof_figure.h"

#include <ranges>

namespace lambent {
namespace {

constexpr double premiseGap = 27;
constexpr double ruleGap = 6;
constexpr double lineHeight = 29;
constexpr double dotsHeight = 22;

/// Where the parts of a subproof stand, from its left edge. Premises are boxes side by side, as LaTeX sets them.
struct Shape {
    double width = 0;
    double left = 0; ///< the left edge of the conclusion
    double right = 0;
    double barLeft = 0;
    double barRight = 0;
    std::vector<double> premises;
};

Shape shapeOf(double text, double rule, const std::vector<const Shape*>& premises) {
    Shape shape{.barRight = text};
    for (const Shape* premise : premises) {
        shape.premises.push_back(shape.premises.empty() ? 0 : shape.width + premiseGap);
        shape.width = shape.premises.back() + premise->width;
        shape.barLeft = premises.front()->left;
        shape.barRight = shape.premises.back() + premise->right;
    }
    const double start = (shape.barLeft + shape.barRight - text) / 2;
    const double shift = std::max(0.0, -start);
    for (double& place : shape.premises)
        place += shift;
    shape.left = start + shift;
    shape.right = shape.left + text;
    shape.barLeft = std::min(shape.barLeft + shift, shape.left);
    shape.barRight = std::max(shape.barRight + shift, shape.right);
    shape.width = std::max(shape.width + shift, shape.barRight + (rule > 0 ? ruleGap + rule : 0));
    return shape;
}

double widthOf(const ProofTree::Node& node, const Measure& measure) {
    return typeset(node.text, sizeOf(Role::Formula), measure);
}

Shape shapeOf(const ProofTree::Node& node, const std::vector<Shape>& shapes, const Measure& measure) {
    std::vector<const Shape*> premises;
    premises.reserve(node.premises.size());
    for (const int premise : node.premises)
        premises.push_back(&shapes[premise]);
    return shapeOf(widthOf(node, measure), typeset(node.rule, sizeOf(Role::Note), measure), premises);
}

Tag tagOf(const ProofTree::Node& node) {
    return node.id < 0 ? Tag() : Tag::item(node.id);
}

Figure treeFigure(const ProofTree& tree, const Measure& measure) {
    std::vector<Shape> shapes;
    shapes.reserve(tree.nodes.size());
    for (const ProofTree::Node& node : tree.nodes)
        shapes.push_back(shapeOf(node, shapes, measure));
    Figure figure;
    std::vector<Point> corners(shapes.size()); // for each subproof, its left edge, level with its conclusion
    for (std::size_t i = shapes.size(); i-- > 0;) {
        const ProofTree::Node& node = tree.nodes[i];
        const Shape& shape = shapes[i];
        const Point at = corners[i];
        const Point middle = at + Point{(shape.left + shape.right) / 2, 0};
        const auto add = [&](const Text& text, Role role, Point place, Align align) {
            figure.labels.push_back(labelAt(text, role, place, measure, align));
            figure.labels.back().plate.tag = tagOf(node);
        };
        add(node.text, Role::Formula, middle, Align::Centre);
        const double bar = at.y - lineHeight / 2;
        if (node.bar == ProofTree::Bar::Line)
            figure.strokes.push_back(
                {.points = {{at.x + shape.barLeft, bar}, {at.x + shape.barRight, bar}}, .tag = tagOf(node)});
        if (node.bar == ProofTree::Bar::Dots)
            figure.strokes.push_back({.points = {{middle.x, bar - 2}, {middle.x, bar - dotsHeight + 3}},
                                      .pen = Pen::Par,
                                      .tag = tagOf(node)});
        if (!node.rule.empty())
            add(node.rule, Role::Note, {at.x + shape.barRight + ruleGap, bar}, Align::Left);
        for (std::size_t k = 0; k < node.premises.size(); ++k)
            corners[node.premises[k]] =
                at + Point{shape.premises[k], -lineHeight - (node.bar == ProofTree::Bar::Dots ? dotsHeight : 0)};
    }
    if (!tree.name.empty())
        figure.labels.push_back(labelAt(tree.name + symbols(" ="), Role::Formula, {-14, figure.bounds().centre().y},
                                        measure, Align::Right));
    return figure;
}

Text lemmaName(std::size_t number) {
    return variableText("D" + std::to_string(number));
}

constexpr double roomForName = 50;

/// Working down from the leaves, folds the premise that saves most room wherever a step is wider than `width`. If
/// `named` is given, premises may also be cited by name alone, and are then added to it.
Folds foldsFor(const ProofTree& tree, Folds folds, Folds* named, double width, const Measure& measure) {
    const auto cited = [&](int node) { return shapeOf(widthOf(tree.nodes[node], measure), 0, {}); };
    const auto byName = [&](int /*node*/) { return shapeOf(roomForName - 15, 0, {}); };
    std::vector<Shape> shapes;
    shapes.reserve(tree.nodes.size());
    for (int index = 0; const ProofTree::Node& node : tree.nodes) {
        Shape shape = shapeOf(node, shapes, measure);
        const auto narrow = [&](const auto& shapeAs, Folds& chosen, double leastGain) {
            const auto gainOf = [&](int premise) {
                const bool can = canFold(tree, premise) || (&chosen == named && tree.nodes[premise].id >= 0);
                return can ? shapes[premise].width - shapeAs(premise).width : 0;
            };
            while (shape.width > width && !node.premises.empty()) {
                const int widest = std::ranges::max(node.premises, {}, gainOf);
                if (gainOf(widest) < leastGain)
                    break;
                folds.insert(widest);
                chosen.insert(widest);
                shapes[widest] = shapeAs(widest);
                shape = shapeOf(node, shapes, measure);
            }
        };
        narrow(cited, folds, named == nullptr ? roomForName : 1);
        if (named != nullptr)
            narrow(byName, *named, roomForName);
        shapes.push_back(folds.contains(index) ? cited(index) : std::move(shape));
        ++index;
    }
    return folds;
}

std::vector<ProofTree> splitIntoLemmas(const ProofTree& tree, const Folds& folds, const Folds& named) {
    std::vector<int> roots{static_cast<int>(tree.nodes.size()) - 1};
    std::vector<ProofTree> trees;
    std::vector<int> copies(tree.nodes.size());
    for (std::size_t number = 0; number < roots.size(); ++number) {
        const int root = roots[number];
        const auto isCited = [&](int node) { return node != root && folds.contains(node); };
        std::vector<int> order; // reversed, it has the premises from left to right before their conclusion
        for (std::vector<int> pending{root}; !pending.empty();) {
            order.push_back(pending.back());
            pending.pop_back();
            if (!isCited(order.back()))
                pending.insert(pending.end(), tree.nodes[order.back()].premises.begin(),
                               tree.nodes[order.back()].premises.end());
        }
        ProofTree part{.name = number == 0 ? Text() : lemmaName(number)};
        for (const int node : std::views::reverse(order)) {
            ProofTree::Node copy = tree.nodes[node];
            for (int& premise : copy.premises)
                premise = copies[premise];
            if (isCited(node)) {
                ProofTree::Node name{.text = lemmaName(roots.size()), .id = node};
                roots.push_back(node);
                copy = {copy.text, ProofTree::Bar::Dots, {}, {static_cast<int>(part.nodes.size())}, node};
                (named.contains(node) ? copy : part.nodes.emplace_back()) = std::move(name);
            }
            copies[node] = static_cast<int>(part.nodes.size());
            part.nodes.push_back(std::move(copy));
        }
        trees.push_back(std::move(part));
    }
    return trees;
}

} // namespace

bool canFold(const ProofTree& tree, int node) {
    return node >= 0 && node + 1 < std::ssize(tree.nodes) &&
           std::ranges::any_of(tree.nodes[node].premises, [&](int premise) { return tree.nodes[premise].id >= 0; });
}

Folds foldedToWidth(const ProofTree& tree, Folds folds, double width, const Measure& measure) {
    width -= roomForName;
    for (const ProofTree::Node& node : tree.nodes)
        width = std::max(width, 1.2 * widthOf(node, measure));
    return foldsFor(tree, std::move(folds), nullptr, width, measure);
}

std::vector<ProofTree> lemmasOf(const ProofTree& tree, const Folds& folds) {
    return splitIntoLemmas(tree, folds, {});
}

std::vector<ProofTree> lemmasWithin(const ProofTree& tree, const Folds& folds, double width,
                                    const Measure& measure) {
    if (folds.empty() && treeFigure(tree, measure).bounds().width() <= width)
        return lemmasOf(tree, {});
    width -= roomForName + 12;
    for (const ProofTree::Node& node : tree.nodes) // no folding helps a line that is too wide by itself
        width = std::max(width, widthOf(node, measure) + ruleGap + typeset(node.rule, sizeOf(Role::Note), measure));
    Folds named;
    const Folds all = foldsFor(tree, folds, &named, width, measure);
    return splitIntoLemmas(tree, all, named);
}

Figure treesFigure(const std::vector<ProofTree>& trees, const Measure& measure) {
    Figure all;
    double top = 0;
    for (const ProofTree& tree : trees) {
        Figure figure = treeFigure(tree, measure);
        const Box box = figure.bounds();
        all.add(std::move(figure), {-box.left, top - box.top});
        top += box.height() + lineHeight;
    }
    return all;
}

} // namespace lambent
