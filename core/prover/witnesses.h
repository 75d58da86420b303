#pragma once

#include "core/prover/pruner.h"

/// Exact pruning where the proofs are not packed.
namespace lambent {

/// Records a finished count, and so decides every undecided cell.
void settle(Pruned& pruned, const Count& count, std::map<Link, Count> through);

/// Decides the undecided cells by finding a proof for each or showing that there is none, and counts the proofs if
/// it can. Nobody knows beforehand which of these is within reach, so they take turns with growing allowances.
void pruneBySearch(Pruned& pruned, const Frame& frame, Calculus calculus, const Links& links, Budget& budget,
                   const Pruner::Progress& progress);

} // namespace lambent
