#pragma once

#include "core/logic/link.h"

namespace lambent {

/// A proof that takes part in a cut.
struct CutPart {
    std::string sequent; ///< in Lambek's notation; one-sided if it is classical
    Links links;
    std::vector<std::string> words; ///< none, or one for each antecedent formula
    int at = 0; ///< the formula of the host, from 1, that its last formula is cut against; 0 for the host itself

    bool operator==(const CutPart&) const = default;
};

/// A net with cuts, as it is saved: some proofs that are each cut into one host, and how far they are reduced.
struct Cuts {
    CutPart host;
    std::vector<CutPart> parts; ///< in the order of their places
    std::vector<int> steps;     ///< for each step, the cut that it reduces: counted from 1, as Reduction lists them

    bool operator==(const Cuts&) const = default;
};

} // namespace lambent
