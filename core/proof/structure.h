#pragma once

#include "core/logic/modal_tree.h"

#include <functional>

namespace lambent {

/// An antecedent, or a string of words: items in a row, with the binary brackets that matter in NL, or the
/// brackets and modes of the modal calculus. Items are
/// numbers from 0.
class Structure {
public:
    static constexpr int open = -1;
    static constexpr int close = -2;
    static constexpr int openUnary = -3;
    static constexpr int closeUnary = -4;
    /// A lower token stands after a closing bracket, and gives its mode.
    static constexpr bool isMode(int token) { return token < closeUnary; }
    static constexpr int modeOf(int token) { return closeUnary - 1 - token; }

    Structure() = default;
    explicit Structure(int item) : tokens_{item} {}
    /// The tree, with the structure that `ofLeaf` gives in place of each leaf.
    Structure(const ModalTree& tree, const std::function<Structure(int item)>& ofLeaf);

    /// The two structures side by side in one pair of brackets. If either is empty, just the other.
    friend Structure operator+(const Structure& left, const Structure& right);
    /// Replaces `item`, which must occur. An empty `by` removes the item, together with the brackets that it
    /// needed.
    void replace(int item, const Structure& by);

    std::vector<int> items() const;
    /// The items, with the tokens of all brackets but an outermost pair that is binary and plain.
    std::vector<int> bracketed() const;

private:
    std::vector<int> tokens_;
};

} // namespace lambent
