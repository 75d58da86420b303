#include "core/engines/criteria/point_graph.h"

#include <map>

namespace lambent {
namespace {

/// Places the leaves one unit apart, and a connective one unit below the lower of its premises.
void placeOnGrid(const ProofStructure& structure, NodeId node, std::vector<Point>& places, int& leaves) {
    const auto [left, right] = structure[node].premises;
    if (left < 0) {
        places[node] = {leaves++ + 0.5, 0};
        return;
    }
    placeOnGrid(structure, left, places, leaves);
    placeOnGrid(structure, right, places, leaves);
    places[node] = {(places[left].x + places[right].x) / 2, std::max(places[left].y, places[right].y) + 1};
}

/// `nth` counts the earlier edges between the same two points, so that each bends its own way.
std::vector<Point> courseOfEdge(Point from, Point to, int nth, bool arched) {
    if (from == to) {
        const double angle = 1.1 * nth - 2.1;
        const auto out = [&](double turn) {
            return from + Point{std::cos(angle + turn), std::sin(angle + turn)} * 46;
        };
        return {from, out(-0.5), out(0.5), to};
    }
    const bool forwards = std::pair(from.x, from.y) < std::pair(to.x, to.y);
    const Point way = forwards ? to - from : from - to;
    const int rank = (nth + 1) / 2;
    const double bend = arched ? std::min(roomForPointArcs + 6, 12 + way.length() / 4) + 9 * nth
                               : (nth % 2 == 0 ? 17.0 : -17.0) * rank;
    const Point aside = towards({}, {way.y, -way.x}, bend);
    return {from, mix(from, to, 0.25) + aside, mix(from, to, 0.75) + aside, to};
}

} // namespace

Figure pointGraph(const ProofStructure& structure, Components& points, const std::vector<PointEdge>& edges,
                  double width) {
    std::vector<Point> grid(static_cast<std::size_t>(structure.nodeCount()));
    int leaves = 0;
    for (const NodeId root : structure.roots())
        placeOnGrid(structure, root, grid, leaves);
    struct Members {
        Point sum;
        int count = 0;
    };
    std::map<NodeId, Members> members;
    for (NodeId node = 0; node < structure.nodeCount(); ++node) {
        Members& own = members[points.find(node)];
        own = {own.sum + Point{grid[node].x * width / leaves, roomForPointArcs + 26 * grid[node].y}, own.count + 1};
    }
    const auto placeOf = [&](NodeId node) {
        const Members& own = members.at(points.find(node));
        return own.sum * (1.0 / own.count);
    };

    Figure figure;
    std::map<std::pair<NodeId, NodeId>, int> parallel;
    for (const auto& [node, end, side, blamed] : edges) {
        const bool leaf = structure[node].isLeaf();
        const int nth = parallel[std::minmax({points.find(node), points.find(end)})]++;
        figure.strokes.push_back({.points = courseOfEdge(placeOf(node), placeOf(end), nth, leaf),
                                  .pen = structure[node].isAtom()  ? Pen::Axiom
                                         : leaf                    ? Pen::Proposed
                                         : structure[node].isPar() ? Pen::Par
                                                                   : Pen::Tensor,
                                  .ink = blamed                     ? Ink::Blame
                                         : structure[node].isAtom() ? Ink::Accent
                                         : leaf                     ? Ink::Purple
                                                                    : Ink::Main,
                                  .curved = true,
                                  .tag = {Tag::Kind::Node, node, side + 1}});
    }
    // The points are labels without text, since those have names and so can be seen to move.
    for (const auto& [name, own] : members) {
        const double radius = std::min(8.0, 2.2 + std::sqrt(own.count));
        figure.labels.push_back({.role = Role::Badge,
                                 .plate = {Box::around(placeOf(name), 2 * radius, 2 * radius), radius, Ink::Main},
                                 .name = "p" + std::to_string(name + 1)});
    }
    return figure;
}

} // namespace lambent
