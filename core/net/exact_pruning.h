#pragma once

#include "core/net/criterion.h"
#include "core/net/pruned.h"

#include <functional>
#include <memory>

namespace lambent {

/// Exact pruning for any criterion, where the proofs are not packed in a forest.

/// A key that interchangeable cells share: either each cell of an orbit is in some proof, or none is.
using Orbit = std::array<int, 3>;

/// The operations that a logic supplies for exact pruning. Only `newCriterion` is required.
struct PruningTools {
    std::function<std::unique_ptr<Criterion>()> newCriterion;
    std::function<Orbit(Link)> orbitOf;
    /// A quicker way than the plain search to count the proofs and settle() the cells. It may throw Stopped.
    std::function<void(Pruned&, Budget&)> count;
};

/// Records a finished count, and so decides every undecided cell.
void settle(Pruned& pruned, const Count& count, std::map<Link, Count> through);

/// Decides the undecided cells by finding a proof for each or showing that there is none, and counts the proofs if
/// it can. Either task may be out of reach, so the two take turns, with more steps in each round. `progress`, if
/// given, gets the cells after each round.
void pruneExactly(Pruned& pruned, const PruningTools& tools, const Links& links, Budget& budget,
                  const std::function<void(const Pruned&)>& progress = {});

} // namespace lambent
