#pragma once

#include "core/net/exact_pruning.h"
#include "core/prover/pruner.h"

namespace lambent {

/// Exact pruning of a sequent whose proofs are not packed: pruneExactly() with the tools that its calculus has.
void pruneBySearch(Pruned& pruned, const Frame& frame, Calculus calculus, const Links& links, Budget& budget,
                   const Pruner::Progress& progress);

} // namespace lambent
