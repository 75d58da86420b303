#pragma once

#include "core/engines/replay.h"

namespace lambent {

/// The run of the plain search for nets. Its state is the net with the links that stand.
std::shared_ptr<const Replay> searchReplay(const Frame& frame, Calculus calculus, Budget& budget);

} // namespace lambent
