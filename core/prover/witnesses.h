#pragma once

#include "core/forest/counter.h"
#include "core/net/exact_pruning.h"
#include "core/prover/pruner.h"

namespace lambent {

/// Decides every cell by the counts of a counter. Throws Stopped.
void settleBy(ProofCounter& counter, Pruned& pruned, Budget& budget);

/// Exact pruning of a sequent whose proofs are not packed: pruneExactly() with the tools that its calculus has.
void pruneBySearch(Pruned& pruned, const Frame& frame, Calculus calculus, const Links& links, Budget& budget,
                   const Pruner::Progress& progress);

} // namespace lambent
