#pragma once

#include "core/net/essential.h"

#include <array>
#include <vector>

namespace lambent {

/// Finds the choices of a search in LP that are interchangeable. Two words of one type can change places in any
/// proof while neither has a link. Direction is ignored, so n/n and n\n are one type.
class Symmetry {
public:
    explicit Symmetry(const Frame& frame);

    /// A key that interchangeable cells share. Of the cells with one key (an orbit), either each is in some proof
    /// that extends `partners`, or none is.
    std::array<int, 3> orbitOf(Link cell, const Partners& partners) const;
    /// Reduces `candidates`, the possible partners of `atom`, to the first of each orbit.
    void thin(AtomId atom, std::vector<AtomId>& candidates, const Partners& partners) const;

private:
    std::vector<Span> words_; // by atom: the atoms of the word or goal that contains it
    std::vector<int> roles_;  // by atom: a number for its word's type together with its position in that type
};

} // namespace lambent
