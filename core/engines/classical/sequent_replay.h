#pragma once

#include "core/engines/replay.h"

namespace lambent {

/// The search for one-sided sequents, on the net: each formula that was put in focus, and each axiom that was
/// found.
std::shared_ptr<const Replay> sequentReplay(const Frame& frame, Calculus calculus, Budget& budget);

} // namespace lambent
