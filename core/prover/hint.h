#pragma once

#include "core/prover/pruner.h"

namespace lambent {

struct Hint {
    Link link;       ///< to make or to remove; none if the text is all there is to say
    AtomId atom = 0; ///< the end to start from, for a link to make
    std::string text;
};

/// The most constrained atom, and the partner that keeps most proofs. Nothing if no cell is known to be open.
std::optional<Hint> suggestLink(const Frame& frame, const Pruned& exact);
/// For links that no proof holds: one to take away.
Hint suggestRemoval(const Frame& frame, Pruner& pruner, const Links& links, Budget& budget);

struct Adoption {
    std::optional<Links> links; ///< none if they are refused
    std::string text;           ///< why, or what became of the links that were made
};

/// Adds `wanted` to the links that are `made`, whose rivals give way. Unless pruning is off, a proof must hold the
/// result; if none holds both, the links that were made go.
Adoption adoptLinks(const Frame& frame, Calculus calculus, Pruner& pruner, const Links& made, const Links& wanted,
                    Pruning level, Budget& budget);

} // namespace lambent
