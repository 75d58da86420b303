#pragma once

#include "core/figure/net_layout.h"

namespace lambent {

/// The courses of a net's edges and arrows, other than its axiom links, within their lines. They have no style yet.
class NetEdges {
public:
    /// Both must outlive it.
    NetEdges(const ProofStructure& structure, const NetLayout& layout) : structure_(&structure), layout_(&layout) {}

    /// Between a node and its parent, which are both in a tree.
    Stroke line(NodeId from, NodeId to) const;
    /// Where no tree is drawn, a node is taken for its head atom, and an arrow is a cup under two atoms. There is
    /// none if those are one, or are not shown.
    std::optional<Stroke> arrow(Arrow arrow) const;
    /// In a layout by Graphviz. An arrow that it has not placed is a plain curve.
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
