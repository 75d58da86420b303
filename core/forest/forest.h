#pragma once

#include "core/logic/link.h"
#include "core/support/budget.h"
#include "core/support/count.h"

#include <array>
#include <map>
#include <optional>
#include <span>
#include <vector>

namespace lambent {

/// A set of proofs, packed by sharing. A node stands for some linkings of a set of atoms, and an edge builds
/// linkings of its head from two nodes and perhaps a link.
class Forest {
public:
    using Node = int;
    static constexpr Node none = -1; ///< stands for a node with no derivation
    static constexpr Node unit = 0;  ///< the node with one derivation, which has no links

    struct Edge {
        Node head = none;
        std::array<Node, 2> parts{unit, unit};
        int link = -1; ///< an index into links()
    };

    class Builder {
    public:
        /// Adds an edge to `head`. If `head` is none, it is first set to a new node. Both parts must already have
        /// all their edges.
        void add(Node& head, Node first, Node second, Link link = {});
        std::size_t bytes() const { return edges_.size() * (sizeof(Raw) + sizeof(Edge) + sizeof(int)); }
        /// Makes the forest of the nodes that `root` uses, renumbered. `kept`, if given, receives for each of the
        /// builder's nodes whether it was kept.
        Forest finish(Node root, std::vector<bool>* kept = nullptr) &&;

    private:
        struct Raw {
            Node head;
            std::array<Node, 2> parts;
            Link link;
        };
        std::vector<Raw> edges_;
        int nodes_ = 1;
    };

    /// The last node, or none. A node comes after its parts.
    Node root() const { return nodeCount() > 1 ? nodeCount() - 1 : none; }
    int nodeCount() const { return static_cast<int>(firstEdge_.size()) - 1; }
    /// All edges, sorted by head.
    const std::vector<Edge>& edges() const { return edges_; }
    std::span<const Edge> edgesOf(Node node) const;
    /// The links that occur in some proof, each once.
    const Links& links() const { return links_; }

private:
    std::vector<Edge> edges_;
    std::vector<std::size_t> firstEdge_{0, 0};
    Links links_;
};

/// For each link of the forest, whether it is compatible with the given links: it is one of them, or shares no atom
/// with any.
std::vector<bool> linksAllowed(const Forest& forest, const Links& given);

/// Counts and numbers the proofs of a forest that contain some given links. Links only mask edges, so this costs
/// one pass.
class Tally {
public:
    /// The forest, and the budget if there is one, must outlive the tally. With a budget, the constructor and
    /// through() throw Stopped.
    Tally(const Forest& forest, const Links& given, Budget* budget = nullptr);

    Count count() const;
    /// For each link that occurs in a counted proof, the number of counted proofs that contain it: the outside
    /// pass.
    std::map<Link, Count> through() const;
    /// Proof number `index`, counted from 0, without making the others. Requires index < count().
    Links at(const Count& index) const;
    /// The inverse of at(); nothing if `proof` is not among the counted proofs.
    std::optional<Count> indexOf(const Links& proof) const;

private:
    bool allows(const Forest::Edge& edge) const { return edge.link < 0 || allowed_[edge.link]; }
    Count ways(const Forest::Edge& edge) const;

    void spendOnEdge() const;

    const Forest* forest_;
    Budget* budget_;
    std::vector<bool> allowed_;
    std::vector<Count> inside_;
};

} // namespace lambent
