#pragma once

#include "core/engines/replay.h"

namespace lambent {

/// Focused search on the net: each step shows the formula in focus, and the link from its head to the goal.
/// Requires a sequent that whyNotFocusable() accepts.
std::shared_ptr<const Replay> focusReplay(const Frame& frame, Calculus calculus, Budget& budget);

} // namespace lambent
