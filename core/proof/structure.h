#pragma once

#include <vector>

namespace lambent {

/// An antecedent, or a string of words: items in a row, with the binary brackets that NL takes notice of. Items are
/// numbers from 0.
class Structure {
public:
    static constexpr int open = -1;
    static constexpr int close = -2;

    Structure() = default;
    explicit Structure(int item) : tokens_{item} {}

    /// Side by side, in brackets.
    friend Structure operator+(const Structure& left, const Structure& right);
    /// An empty replacement takes the item away, together with the brackets that it needed.
    void replace(int item, const Structure& by);

    std::vector<int> items() const;
    /// With all brackets but the outermost.
    std::vector<int> bracketed() const;

private:
    std::vector<int> tokens_;
};

} // namespace lambent
