#pragma once

#include "core/engines/replay.h"

namespace lambent {

/// The chart of regions as a triangle that fills from short stretches to long ones. Requires a sequent that
/// whyNoRegions() accepts.
std::shared_ptr<const Replay> regionReplay(const Frame& frame, Calculus calculus, Budget& budget);

} // namespace lambent
