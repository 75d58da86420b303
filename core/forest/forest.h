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

/// Proofs packed by sharing. A node stands for some ways to link a set of atoms; an edge is one way to make them,
/// from two nodes and perhaps a link. Each proof is exactly one derivation of the root.
class Forest {
public:
    using Node = int;
    static constexpr Node none = -1; ///< has no derivation
    static constexpr Node unit = 0;  ///< has one, without links

    struct Edge {
        Node head = none;
        std::array<Node, 2> parts{unit, unit};
        int link = -1; ///< an index into links()
    };

    class Builder {
    public:
        /// Adds a way to make `head`, which is first created if it is none. Both parts must have all their edges.
        void add(Node& head, Node first, Node second, Link link = {});
        std::size_t bytes() const { return edges_.size() * (sizeof(Raw) + sizeof(Edge) + sizeof(int)); }
        /// Keeps what the root uses. `kept`, if given, says for each of the builder's nodes whether that is so.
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
    /// In the order of their heads.
    const std::vector<Edge>& edges() const { return edges_; }
    std::span<const Edge> edgesOf(Node node) const;
    /// Those that occur in a proof.
    const Links& links() const { return links_; }

private:
    std::vector<Edge> edges_;
    std::vector<std::size_t> firstEdge_{0, 0};
    Links links_;
};

/// For each link of the forest, whether a proof that holds the given links can have it.
std::vector<bool> linksAllowed(const Forest& forest, const Links& given);

/// The proofs of a forest that hold some given links. Links only mask edges, so this costs one pass.
class Tally {
public:
    /// The forest must outlive the tally, and so must a budget. With one, this and through() throw Stopped.
    Tally(const Forest& forest, const Links& given, Budget* budget = nullptr);

    Count count() const;
    /// For each link of one of these proofs, how many hold it: the outside pass.
    std::map<Link, Count> through() const;
    /// Proof number `index`, counted from 0, without making the others. Requires index < count().
    Links at(const Count& index) const;
    /// The inverse of at(); nothing if `proof` is not one of these.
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
