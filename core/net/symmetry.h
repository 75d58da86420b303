#pragma once

#include "core/net/essential.h"

#include <array>
#include <vector>

namespace lambent {

/// In LP, two words of one type that have no link yet can change places in any proof. So can n/n and n\n.
class Symmetry {
public:
    explicit Symmetry(const Frame& frame);

    /// Cells with the same orbit are in proofs that hold the links either all or none.
    std::array<int, 3> orbitOf(Link cell, const Partners& partners) const;
    /// Keeps the first partner of each orbit.
    void thin(AtomId atom, std::vector<AtomId>& candidates, const Partners& partners) const;

private:
    std::vector<Span> words_; // by atom: those of its formula
    std::vector<int> roles_;  // by atom: its formula's type, and its place in that
};

} // namespace lambent
