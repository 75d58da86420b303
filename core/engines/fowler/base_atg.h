#pragma once

#include "core/net/frame.h"

#include <optional>

namespace lambent {

/// Why Fowler's chart cannot take this sequent, or nothing if it can.
std::optional<std::string> whyNoChart(const Frame& frame, Calculus calculus);

/// The abstract term graph of a product-free frame without links (Fowler, section 4.1.2). Its vertices are the
/// atoms and τ. A link makes its positive atom the parent of its negative one. A complete planar linking is a proof
/// of L* when there is no cycle, and each labelled edge's source is an ancestor of its destination.
struct BaseAtg {
    static constexpr AtomId tau = 0;

    struct Vertex {
        AtomId parent = -1;               ///< positive atoms: the head whose argument it is, or τ
        std::vector<AtomId> children;     ///< negative atoms and τ: the atoms whose parent it is, sorted
        AtomId source = 0;                ///< the head of a hypothesis: where its labelled edge starts
        std::vector<AtomId> destinations; ///< positive atoms: where their labelled edges end, in order
    };

    explicit BaseAtg(const Frame& frame);

    const Vertex& operator[](AtomId atom) const { return vertices[atom]; }
    std::vector<Vertex> vertices;
};

/// Whether any of `atoms`, which must be sorted, lies outside `span`.
inline bool anyOutside(const std::vector<AtomId>& atoms, Span span) {
    return !atoms.empty() && (atoms.front() < span.first || atoms.back() > span.last);
}

} // namespace lambent
