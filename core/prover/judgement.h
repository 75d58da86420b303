#pragma once

#include "core/net/frame.h"
#include "core/proof/checker.h"
#include "core/support/budget.h"

#include <optional>

namespace lambent {

/// What a linking is worth that somebody else has made: a student, or the authors of a treebank.
struct Judgement {
    long long freeAtoms = 0;
    std::optional<Proof> proof;
    std::string why; ///< if no atom is free and there is no proof
};

Judgement judgeLinking(const Frame& frame, Calculus calculus, const Links& links, Budget& budget);

} // namespace lambent
