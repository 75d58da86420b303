#pragma once

#include "core/engines/replay.h"
#include "core/prover/engines.h"

namespace lambent {

/// The engines that have a replay, the most telling first.
std::vector<Engine> enginesWithReplay();

/// The first of enginesWithReplay() that can take the sequent.
Engine firstReplayEngine(const Frame& frame, Calculus calculus);

/// Runs the engine and records its steps. A run that the budget stops is replayed as far as it came. Throws
/// InputError if the engine does not apply.
std::shared_ptr<const Replay> replayOf(Engine engine, const Frame& frame, Calculus calculus, Budget& budget);

} // namespace lambent
