#pragma once

#include "core/forest/forest.h"
#include "core/prover/prove.h"

namespace lambent {

struct Packed {
    Forest forest;
    Engine engine = Engine::Chart;
    std::optional<Count> count; ///< if the forest holds just one of the proofs
};

bool isPackable(const Frame& frame, Calculus calculus);

/// Requires a sequent that focused search can take. Proofs that will not be `numbered` are only counted.
Packed packByFocus(const Frame& frame, Calculus calculus, bool numbered, Budget& budget, Trace* trace = nullptr);

/// All the proofs of a sequent that is packable, in a planar calculus. Whoever numbers proofs packs
/// them here, so that proof 7 is one proof in the window, on the command line and in an export. Throws Stopped.
///
/// The chart is polynomial in NL and at bounded order in L, and focused search is quicker on a sentence and on deep
/// formulas. So they take turns, by steps and not by time. The chart begins, unless the proofs of L will not be
/// `numbered`. Where an input yields a product, only the chart of regions applies.
Packed packProofs(const Frame& frame, Calculus calculus, bool numbered, Budget& budget, Trace* trace = nullptr);

} // namespace lambent
