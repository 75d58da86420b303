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
    double left = 0; ///< of the conclusion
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
    std::vector<Point> corners(shapes.size()); // the left edge, level with the conclusion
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

} // namespace

bool canFold(const ProofTree& tree, int node) {
    return node >= 0 && node + 1 < std::ssize(tree.nodes) &&
           std::ranges::any_of(tree.nodes[node].premises, [&](int premise) { return tree.nodes[premise].id >= 0; });
}

Folds foldedToWidth(const ProofTree& tree, Folds folds, double width, const Measure& measure) {
    constexpr double roomForName = 50;
    width -= roomForName;
    for (const ProofTree::Node& node : tree.nodes)
        width = std::max(width, 1.2 * widthOf(node, measure));
    const auto cited = [&](int node) { return shapeOf(widthOf(tree.nodes[node], measure), 0, {}); };
    std::vector<Shape> shapes;
    shapes.reserve(tree.nodes.size());
    for (int index = 0; const ProofTree::Node& node : tree.nodes) {
        const auto gainOf = [&](int premise) {
            return canFold(tree, premise) ? shapes[premise].width - cited(premise).width : 0;
        };
        Shape shape = shapeOf(node, shapes, measure);
        while (shape.width > width && !node.premises.empty()) {
            const int widest = std::ranges::max(node.premises, {}, gainOf);
            if (gainOf(widest) < roomForName)
                break;
            folds.insert(widest);
            shapes[widest] = cited(widest);
            shape = shapeOf(node, shapes, measure);
        }
        shapes.push_back(folds.contains(index) ? cited(index) : std::move(shape));
        ++index;
    }
    return folds;
}

std::vector<ProofTree> lemmasOf(const ProofTree& tree, const Folds& folds) {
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
                part.nodes.push_back({.text = lemmaName(roots.size()), .id = node});
                roots.push_back(node);
                copy = {copy.text, ProofTree::Bar::Dots, {}, {static_cast<int>(part.nodes.size()) - 1}, node};
            }
            copies[node] = static_cast<int>(part.nodes.size());
            part.nodes.push_back(std::move(copy));
        }
        trees.push_back(std::move(part));
    }
    return trees;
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

Figure fitchFigure(const std::vector<FitchLine>& lines, const Measure& measure) {
    constexpr double indent = 16;
    constexpr double pitch = 27;
    Figure figure;
    double right = 0;
    std::vector<std::size_t> bars; // the strokes of the subderivations that are open
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const FitchLine& line = lines[i];
        const double y = pitch * i;
        const double x = indent * line.depth;
        figure.labels.push_back(
            labelAt(symbols(std::to_string(i + 1) + "."), Role::Formula, {-14, y}, measure, Align::Right));
        figure.labels.push_back(labelAt(line.text, Role::Formula, {x, y}, measure, Align::Left));
        right = std::max(right, figure.labels.back().box().right);
        bars.resize(static_cast<std::size_t>(line.depth - (line.opens ? 1 : 0)));
        if (line.opens) {
            bars.push_back(figure.strokes.size());
            figure.strokes.push_back({{{x - 8, y - pitch / 2 + 3}, {x - 8, y}}});
        }
        for (const std::size_t bar : bars)
            figure.strokes[bar].points[1].y = y + pitch / 2;
        if (line.closes)
            figure.strokes.push_back({{{x - 8, y + pitch / 2}, {figure.labels.back().box().right, y + pitch / 2}}});
    }
    for (std::size_t i = 0; i < lines.size(); ++i)
        if (!lines[i].reason.empty())
            figure.labels.push_back(
                labelAt(lines[i].reason, Role::Formula, {right + 36, pitch * i}, measure, Align::Left));
    const Box all = figure.bounds();
    for (std::size_t i = 0; i < lines.size(); ++i)
        figure.plates.push_back(
            {.box = {all.left, pitch * (i - 0.5), all.right, pitch * (i + 0.5)}, .tag = Tag::item(lines[i].node)});
    return figure;
}

} // namespace lambent
