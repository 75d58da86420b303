#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

/// Sets of small integers as rows of bits. The rows of a matrix share one array of words, so that a trail can undo
/// a change word by word, which the library bit sets do not allow.
namespace lambent::bits {

using Word = std::uint64_t;
using Row = std::span<Word>;
using ConstRow = std::span<const Word>;
using Set = std::vector<Word>;
constexpr int wordSize = 64;

inline std::size_t wordsFor(int size) {
    return static_cast<std::size_t>((size + wordSize - 1) / wordSize);
}
inline bool has(ConstRow row, int i) {
    return ((row[i / wordSize] >> (i % wordSize)) & 1U) != 0;
}
inline void add(Row row, int i) {
    row[i / wordSize] |= Word{1} << (i % wordSize);
}
inline void remove(Row row, int i) {
    row[i / wordSize] &= ~(Word{1} << (i % wordSize));
}
inline bool none(ConstRow row) {
    return std::ranges::all_of(row, [](Word word) { return word == 0; });
}
inline int size(ConstRow row) {
    int total = 0;
    for (const Word word : row)
        total += std::popcount(word);
    return total;
}
/// The least member, or -1.
inline int first(ConstRow row) {
    for (std::size_t w = 0; w < row.size(); ++w)
        if (row[w] != 0)
            return static_cast<int>(w) * wordSize + std::countr_zero(row[w]);
    return -1;
}
inline void intersect(Row row, ConstRow other) {
    for (std::size_t w = 0; w < row.size(); ++w)
        row[w] &= other[w];
}
inline void subtract(Row row, ConstRow other) {
    for (std::size_t w = 0; w < row.size(); ++w)
        row[w] &= ~other[w];
}
inline Set copy(ConstRow row) {
    return {row.begin(), row.end()};
}
/// Calls `visit` on each member, in increasing order. `visit` may remove the member that it is given.
template <class Visit>
void forEach(ConstRow row, const Visit& visit) {
    for (std::size_t w = 0; w < row.size(); ++w)
        for (Word word = row[w]; word != 0; word &= word - 1)
            visit(static_cast<int>(w) * wordSize + std::countr_zero(word));
}

/// A square matrix of bits, all clear at first.
class Matrix {
public:
    explicit Matrix(int size = 0) : width_(wordsFor(size)), words_(width_ * static_cast<std::size_t>(size)) {}
    Row operator[](int row) { return {words_.data() + width_ * row, width_}; }
    ConstRow operator[](int row) const { return {words_.data() + width_ * row, width_}; }
    std::size_t width() const { return width_; }

private:
    std::size_t width_;
    std::vector<Word> words_;
};

} // namespace lambent::bits
