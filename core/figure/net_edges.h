#pragma once

#include "core/figure/net_layout.h"

namespace lambent {

/// Computes the courses of a net's edges and arrows, other than its axiom links, within their lines. The caller
/// styles the strokes.
class NetEdges {
public:
    /// The structure and the layout must outlive this object.
    NetEdges(const ProofStructure& structure, const NetLayout& layout) : structure_(&structure), layout_(&layout) {}

    /// The edge between a node and its parent, which must both be drawn in a tree.
    Stroke line(NodeId from, NodeId to) const;
    /// The course of an arrow. Where no tree is drawn, each node is represented by its head atom, and the arrow is
    /// a cup under the two atoms: nothing if they are the same atom, or either is hidden.
    std::optional<Stroke> arrow(Arrow arrow) const;
    /// The course of an arrow in a layout by Graphviz. An arrow that Graphviz has not placed is a plain curve.
    Stroke route(Arrow arrow) const;

private:
    const Label& label(NodeId node) const { return layout_->nodes[node]; }
    const Label& lowest(NodeId node) const;
    Point hub(NodeId node) const;
    Point end(NodeId node, Point from) const;
    std::string endName(NodeId node) const;
    std::optional<Stroke> cup(Arrow arrow) const;

    const ProofStructure* structure_;
    const NetLayout* layout_;
};

} // namespace lambent
