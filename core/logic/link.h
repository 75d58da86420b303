#pragma once

#include <compare>
#include <string>
#include <vector>

namespace lambent {

/// Atoms count from 1 along the top of the proof frame; 0 is no atom.
using AtomId = int;

/// An axiom link, with low < high.
struct Link {
    AtomId low = 0;
    AtomId high = 0;

    static constexpr Link between(AtomId a, AtomId b) { return a < b ? Link{a, b} : Link{b, a}; }
    constexpr AtomId other(AtomId end) const { return end == low ? high : low; }
    constexpr bool touches(AtomId atom) const { return atom == low || atom == high; }
    constexpr bool crosses(Link b) const {
        return (low < b.low && b.low < high && high < b.high) || (b.low < low && low < b.high && b.high < high);
    }
    auto operator<=>(const Link&) const = default;
};

/// Sorted in increasing order wherever the links stand for a proof or for the user's choice.
using Links = std::vector<Link>;

/// The atoms first..last.
struct Span {
    AtomId first = 0;
    AtomId last = 0;

    constexpr int size() const { return last - first + 1; }
    constexpr bool contains(AtomId atom) const { return first <= atom && atom <= last; }
    auto operator<=>(const Span&) const = default;
};

/// "3–4", for messages.
inline std::string toString(Link link) {
    return std::to_string(link.low) + "–" + std::to_string(link.high);
}

/// For each atom its partner, or 0.
inline std::vector<AtomId> partnersOf(const Links& links, int atomCount) {
    std::vector<AtomId> partners(static_cast<std::size_t>(atomCount) + 1);
    for (const Link link : links) {
        partners[link.low] = link.high;
        partners[link.high] = link.low;
    }
    return partners;
}

} // namespace lambent
