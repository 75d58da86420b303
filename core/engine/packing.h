#pragma once

#include "core/chart/forest.h"
#include "core/engine/prove.h"

namespace lambent {

struct Packed {
    Forest forest;
    Engine engine = Engine::Chart;
};

bool isPackable(const Frame& frame, Calculus calculus);

/// All the proofs of a sequent that is packable, in a planar calculus. Whoever numbers proofs packs
/// them here, so that proof 7 is one proof in the window, on the command line and in an export. Throws Stopped.
///
/// The chart comes first, being polynomial in NL and at bounded order in L. If it is not full within about a tenth
/// of a second's steps, focused search has a turn, which is quicker on very long input; and after that the chart
/// again. Where the proofs will not be `numbered`, focused search begins in L.
Packed packProofs(const Frame& frame, Calculus calculus, bool numbered, Budget& budget, Trace* trace = nullptr);

} // namespace lambent
