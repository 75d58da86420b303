#pragma once

#include "core/prover/pruner.h"

namespace lambent {

struct Hint {
    Link link;       ///< the link to make or to remove; Link() if there is only text
    AtomId atom = 0; ///< the end to start from, for a link to make
    std::string text;
};

/// Suggests linking the atom with the fewest possible partners to the partner that keeps most proofs. Nothing if no
/// cell is known to be open.
std::optional<Hint> suggestLink(const Frame& frame, const Pruned& exact);
/// Suggests a link to remove. Requires that no proof holds all the `links`.
Hint suggestRemoval(const Frame& frame, Pruner& pruner, const Links& links, Budget& budget);

struct Adoption {
    std::optional<Links> links; ///< the new links; none if the wanted links are refused
    std::string text;           ///< why they are refused, or what became of the links that were made
};

/// Adds `wanted` to the links that are `made`, dropping each made link that shares an atom with a wanted one.
/// Unless pruning is off, a proof must hold the result: failing that, all the made links are dropped, and if no
/// proof holds even `wanted`, it is refused.
Adoption adoptLinks(const Frame& frame, Calculus calculus, Pruner& pruner, const Links& made, const Links& wanted,
                    Pruning level, Budget& budget);

} // namespace lambent
