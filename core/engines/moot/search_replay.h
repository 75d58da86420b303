#pragma once

#include "core/engines/replay.h"

namespace lambent {

/// A replay of the plain search for nets. Its state is the net with the links in force at each step.
std::shared_ptr<const Replay> searchReplay(const Frame& frame, Calculus calculus, Budget& budget);

} // namespace lambent
