#pragma once

#include <vector>

namespace lambent {

/// An antecedent, or a string of words: items in a row, with the binary brackets that matter in NL. Items are
/// numbers from 0.
class Structure {
public:
    static constexpr int open = -1;
    static constexpr int close = -2;

    Structure() = default;
    explicit Structure(int item) : tokens_{item} {}

    /// The two structures side by side in one pair of brackets. If either is empty, just the other.
    friend Structure operator+(const Structure& left, const Structure& right);
    /// Replaces `item`, which must occur. An empty `by` removes the item, together with the brackets that it
    /// needed.
    void replace(int item, const Structure& by);

    std::vector<int> items() const;
    /// The items, with `open` and `close` for all brackets but the outermost pair.
    std::vector<int> bracketed() const;

private:
    std::vector<int> tokens_;
};

} // namespace lambent
