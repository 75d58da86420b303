#pragma once

#include "core/forest/forest.h"
#include "core/prover/prove.h"

namespace lambent {

/// The proofs of a sequent as a shared forest, and the engine that built the forest.
struct Packed {
    Forest forest;
    Engine engine = Engine::Chart;
    std::optional<Count> count; ///< the number of proofs, if the forest holds just one of them
};

/// Whether focused search or the chart of regions can take the sequent.
bool isPackable(const Frame& frame, Calculus calculus);

/// Packs the proofs by focused search, which must be able to take the sequent. Unless `numbered` is set, the proofs
/// are only counted.
Packed packByFocus(const Frame& frame, Calculus calculus, bool numbered, Budget& budget, Trace* trace = nullptr);

/// All the proofs of a packable sequent in a planar calculus. All code that numbers proofs packs them here, so that
/// proof 7 is the same proof in the window, on the command line and in an export. Throws Stopped.
///
/// The chart is polynomial in NL and at bounded order in L, and focused search is quicker on a sentence and on deep
/// formulas. So the two take turns, measured in steps and not in time. The chart begins, unless the calculus is
/// associative and the proofs will not be `numbered`. Where an input yields a product, only the chart of regions
/// applies.
Packed packProofs(const Frame& frame, Calculus calculus, bool numbered, Budget& budget, Trace* trace = nullptr);

/// The proofs of a classical sequent, by an engine that finds each only once: that of L* or LP if the sequent is
/// one of theirs, or else the chart of regions. Nothing if neither applies. Throws Stopped.
std::optional<Packed> packClassicalDirectly(const Frame& frame, Calculus calculus, bool numbered, Budget& budget,
                                            Trace* trace = nullptr);

/// Whether packNumbered() can take the sequent.
bool hasForest(const Frame& frame, Calculus calculus);
/// All the proofs in any calculus, as they are numbered. The engine takes no notice of features, and the proofs
/// whose features clash are then taken out. Throws Stopped.
Packed packNumbered(const Frame& frame, Calculus calculus, Budget& budget, Trace* trace = nullptr);

} // namespace lambent
