#include "core/figure/net_edges.h"

namespace lambent {
namespace {

/// Where the line from a box's centre to `target` leaves the box.
Point exitOf(const Box& box, Point target) {
    const Point way = target - box.centre();
    const double share = std::min((box.width() / 2 + 3) / std::max(std::abs(way.x), 1e-9),
                                  box.height() / 2 / std::max(std::abs(way.y), 1e-9));
    return mix(box.centre(), target, std::min(share, 1.0));
}

} // namespace

const Label& NetEdges::lowest(NodeId node) const {
    return layout_->prosody.contains(node) ? layout_->prosody.at(node) : label(node);
}

/// Edges meet an atom from below, a formula from above, and a circle from any side.
Point NetEdges::hub(NodeId node) const {
    const Label& at = lowest(node);
    return label(node).role == Role::Atom ? at.box().south()
           : at.role == Role::Formula     ? at.box().north()
                                          : at.box().centre();
}

Point NetEdges::end(NodeId node, Point from) const {
    return label(node).role == Role::Connective ? towards(hub(node), from, label(node).plate.radius) : hub(node);
}

std::string NetEdges::endName(NodeId node) const {
    const Role role = label(node).role;
    return lowest(node).name + (role == Role::Atom ? ".south" : role == Role::Formula ? ".north" : "");
}

Stroke NetEdges::line(NodeId from, NodeId to) const {
    return {.points = {end(from, hub(to)), end(to, hub(from))}, .from = endName(from), .to = endName(to)};
}

std::optional<Stroke> NetEdges::cup(Arrow arrow) const {
    if ((*structure_)[arrow.from].atoms.size() == 0) // it is made of units
        return std::nullopt;
    const auto atomFor = [&](NodeId node) {
        return structure_->nodeOf((*structure_)[structure_->head(node)].atoms.first);
    };
    const NodeId from = atomFor(arrow.from);
    const NodeId to = atomFor(arrow.to);
    if (from == to || !layout_->shows(from) || !layout_->shows(to))
        return std::nullopt;
    const double way = hub(to).x - hub(from).x;
    const Point inwards{std::copysign(std::max(2.0, 7 - std::abs(way) / 30), way), 0}; // so that cups nest
    const Point down{0, std::min(22.0, 10 + std::abs(way) / 10)};
    const Point start = hub(from) + inwards;
    const Point stop = hub(to) - inwards;
    return Stroke{.points = {start, start + down + inwards, stop + down - inwards, stop}, .curved = true};
}

std::optional<Stroke> NetEdges::arrow(Arrow arrow) const {
    if (layout_->routes)
        return route(arrow);
    if (layout_->placeOf(arrow.from).presence != Presence::InTree)
        return cup(arrow);
    const NodeId parent = (*structure_)[arrow.from].parent;
    if (parent == arrow.to || (*structure_)[arrow.to].parent == arrow.from)
        return line(arrow.from, arrow.to);
    // An arrow from an argument to its result dips towards their parent, which keeps it clear of their subtrees.
    const Point dip = mix(hub(parent), hub(arrow.from), 0.3);
    const double inwards = hub(arrow.from).x < hub(arrow.to).x ? -9 : 9; // the parent's arrow ends in the middle
    const bool toAtom = label(arrow.to).role == Role::Atom;
    const Point target = hub(arrow.to) + Point{toAtom ? inwards : 0, 0};
    const Point out = mix(hub(arrow.from), dip, 0.6);
    const Point in = mix(target, mix(dip, hub(arrow.from), 0.35), 0.55);
    return Stroke{.points = {end(arrow.from, out), out, in, toAtom ? target : end(arrow.to, in)}, .curved = true};
}

Stroke NetEdges::route(Arrow arrow) const {
    if (const auto found = layout_->routes->find(arrow); found != layout_->routes->end())
        return found->second;
    const Box& from = label(arrow.from).box();
    const Box& to = label(arrow.to).box();
    const Point way = to.centre() - from.centre();
    const Point bend = towards({}, {way.y, -way.x}, 20 + way.length() / 8);
    const Point out = mix(from.centre(), to.centre(), 0.3) + bend;
    const Point in = mix(from.centre(), to.centre(), 0.7) + bend;
    return {.points = {exitOf(from, out), out, in, exitOf(to, in)}, .curved = true};
}

} // namespace lambent
