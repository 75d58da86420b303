#pragma once

#include "core/draw/figure.h"
#include "core/net/proof_structure.h"
#include "core/support/components.h"

namespace lambent {

/// An edge that is not contracted yet: a link or a jump from a leaf, or the edge from a connective to a premise.
struct PointEdge {
    NodeId node = -1;
    NodeId end = -1;
    int side = 0; ///< which of the node's edges it is
    bool blamed = false;
};

/// The height that a pointGraph() has above its leaves.
inline constexpr double roomForPointArcs = 46;

/// A partly contracted structure, below y = 0 and at most `width` wide. Each point stands in the middle of the
/// nodes that it has taken in. An edge is tagged with its node.
Figure pointGraph(const ProofStructure& structure, Components& points, const std::vector<PointEdge>& edges,
                  double width);

} // namespace lambent
