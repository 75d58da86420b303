#pragma once

#include "core/forest/forest.h"
#include "core/support/budget.h"

#include <functional>

namespace lambent {

/// Lists the derivations of a weighted forest, lightest first, on demand. Node 0 is the unit: it has one
/// derivation, with no links and no weight.
class KBest {
public:
    using Weight = long long;
    struct Edge {
        std::array<int, 2> parts{0, 0};
        Weight weight = 0;
        Link link;
    };
    struct Found {
        Links links;
        Weight weight = 0;
    };

    /// Adds a node with these edges, whose parts must exist already. Returns the node, or -1 if `edges` is empty.
    int add(std::vector<Edge> edges);
    void setRoot(int node) { root_ = node; }
    std::size_t bytes() const { return bytes_; }

    /// The next lightest derivation of the root, or nothing when there are no more. After Stopped the object must
    /// not be used again.
    std::optional<Found> next(Budget& budget);

private:
    /// One derivation of a node: an edge, with the rank of the derivation chosen for each part.
    struct Way {
        Weight weight;
        int edge;
        std::array<int, 2> ranks;
        auto operator<=>(const Way&) const = default;
    };
    struct Node {
        std::vector<Edge> edges;
        std::vector<Way> found; // the derivations so far, lightest first; never empty
        std::vector<Way> heap;
        std::size_t followed = 0; // how many entries of `found` have had their successors pushed on `heap`
        std::size_t depth = 0;
    };

    bool reach(int id, std::size_t rank, Budget& budget);
    Weight weightOf(const Edge& edge, std::array<int, 2> ranks) const;

    std::vector<Node> nodes_{Node{{}, {Way{0, -1, {}}}}};
    int root_ = -1;
    std::size_t given_ = 0;
    std::size_t bytes_ = 0;
};

/// Ranks the proofs of a forest that contain the given links. A proof weighs the sum of `weightOf` over its links.
KBest weighLinks(const Forest& forest, const Links& given, const std::function<KBest::Weight(Link)>& weightOf);

} // namespace lambent
