#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace lambent {

/// A structure of the modal calculus: an antecedent, one side of a postulate, or the tree of a net. Its nodes stand
/// in prefix order, and a place is an index into that order; so the first child of a node is at the next place.
class ModalTree {
public:
    enum class Kind : std::uint8_t {
        Leaf,   ///< its value is an item of the owner's, or if negative a variable
        Unary,  ///< the bracket ⟨ ⟩; its value is a mode
        Binary, ///< the pair ( , ); its value is a mode
        Par     ///< only in the tree of a net: a par link that is not yet contracted, with one child
    };
    struct Node {
        Kind kind = Kind::Leaf;
        int value = 0;

        int children() const { return kind == Kind::Leaf ? 0 : kind == Kind::Binary ? 2 : 1; }
        bool isVariable() const { return kind == Kind::Leaf && value < 0; }
        /// The number of a variable, from 0.
        int variable() const { return ~value; }
        bool operator==(const Node&) const = default;
    };

    ModalTree() = default;
    explicit ModalTree(std::vector<Node> nodes) : nodes_(std::move(nodes)) {}
    static ModalTree leaf(int item) { return ModalTree({{Kind::Leaf, item}}); }
    static ModalTree variable(int number) { return leaf(~number); }
    static ModalTree unary(int mode, const ModalTree& child) { return over({Kind::Unary, mode}, child, {}); }
    static ModalTree par(int link, const ModalTree& child) { return over({Kind::Par, link}, child, {}); }
    static ModalTree binary(int mode, const ModalTree& left, const ModalTree& right) {
        return over({Kind::Binary, mode}, left, right);
    }

    const std::vector<Node>& nodes() const { return nodes_; }
    int size() const { return static_cast<int>(nodes_.size()); }
    Node operator[](int place) const { return nodes_[place]; }
    /// The place just after the subtree.
    int endOf(int place) const;
    /// The place of a node's child 0 or 1.
    int childOf(int place, int child) const { return child == 0 ? place + 1 : endOf(place + 1); }
    ModalTree subtree(int place) const;
    /// The place of the first leaf with this item, or -1.
    int placeOf(int item) const;
    /// The values of the leaves, from left to right.
    std::vector<int> leaves() const;

    void replace(int place, const ModalTree& by);
    /// If the subtree is an instance of `from`, replaces it by the same instance of `to`. Each variable of `to`
    /// must stand once in `from`.
    bool rewrite(int place, const ModalTree& from, const ModalTree& to);

    bool operator==(const ModalTree&) const = default;

private:
    static ModalTree over(Node node, const ModalTree& left, const ModalTree& right);

    std::vector<Node> nodes_;
};

/// A structural rule, `left -> right`: what the right structure proves, the left one proves too. So a tree is
/// rewritten from right to left. The variables are numbered in the order in which they stand on the left.
struct Postulate {
    std::string name;
    ModalTree left;
    ModalTree right;
    std::vector<std::string> variables;
    bool on = true;
};

} // namespace lambent
