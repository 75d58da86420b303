#pragma once

#include "core/forest/forest.h"
#include "core/support/budget.h"

#include <functional>

namespace lambent {

/// The derivations of a weighted forest from the lightest up, each made only when it is asked for (the lazy
/// algorithm of Huang and Chiang). Node 0 is the unit.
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

    /// A node for these ways, whose parts must be there already; -1 if there are none.
    int add(std::vector<Edge> edges);
    void setRoot(int node) { root_ = node; }
    std::size_t bytes() const { return bytes_; }

    /// Nothing when there are no more. After Stopped it must not be used again.
    std::optional<Found> next(Budget& budget);

private:
    /// An edge, with the rank of the derivation of each part.
    struct Way {
        Weight weight;
        int edge;
        std::array<int, 2> ranks;
        auto operator<=>(const Way&) const = default;
    };
    struct Node {
        std::vector<Edge> edges;
        std::vector<Way> found; // the best is always there
        std::vector<Way> heap;
        std::size_t followed = 0; // how many of those found have their successors in the heap
        std::size_t depth = 0;
    };

    bool reach(int id, std::size_t rank, Budget& budget);
    Weight weightOf(const Edge& edge, std::array<int, 2> ranks) const;

    std::vector<Node> nodes_{Node{{}, {Way{0, -1, {}}}}};
    int root_ = -1;
    std::size_t given_ = 0;
    std::size_t bytes_ = 0;
};

/// The proofs of a forest that hold the given links, each link with a weight of its own.
KBest weighLinks(const Forest& forest, const Links& given, const std::function<KBest::Weight(Link)>& weightOf);

} // namespace lambent
