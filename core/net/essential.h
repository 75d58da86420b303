#pragma once

#include "core/net/frame.h"

#include <array>
#include <vector>

/// The essential net of a frame and some links (Moot, section 2.3). Arrows run from the inputs to the goal; an
/// axiom link runs from its negative atom to its positive one. `partners` is as partnersOf() gives it.
namespace lambent {

using Partners = std::vector<AtomId>;

struct Arrow {
    NodeId from = -1;
    NodeId to = -1;
    auto operator<=>(const Arrow&) const = default;
};

/// A node has at most two successors and two predecessors in the essential net; -1 fills the unused places.
std::array<NodeId, 2> successors(const ProofStructure& structure, const Partners& partners, NodeId node);
std::array<NodeId, 2> predecessors(const ProofStructure& structure, const Partners& partners, NodeId node);

std::vector<Arrow> arrowsOf(const ProofStructure& structure, const Partners& partners);

/// Breadth-first walks over one net. It keeps its tables, so a walk costs only what it visits.
class Walker {
public:
    explicit Walker(const Frame& frame);

    /// The nodes that `start` leads to without entering `avoid`, `start` first. Valid until the next walk.
    const std::vector<NodeId>& forward(const Partners& partners, NodeId start, NodeId avoid = -1);
    const std::vector<NodeId>& backward(const Partners& partners, NodeId start);

    bool reached(NodeId node) const { return via_[node] != unseen; }
    /// The last walk's path from its start to a node that it reached.
    std::vector<NodeId> pathTo(NodeId node) const;

private:
    static constexpr NodeId unseen = -2;
    const std::vector<NodeId>& walk(const Partners& partners, NodeId start, NodeId avoid, bool forwards);

    const Frame* frame_;
    std::vector<NodeId> via_;
    std::vector<NodeId> visited_;
};

} // namespace lambent
