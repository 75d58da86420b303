#pragma once

#include "core/forest/forest.h"
#include "core/logic/calculus.h"
#include "core/logic/trace.h"
#include "core/net/frame.h"
#include "core/support/budget.h"

#include <optional>
#include <string>

namespace lambent {

/// A chart for L and L* with products, on Pentus's criterion for planar nets.
///
/// Each connective stands in the gap between the two atoms where its parts meet, and a comma is a par. The links
/// cut the plane above the atoms into regions. A planar linking is a proof of L* when each region has exactly one
/// par, and there is no cycle of arrows, where each connective points to the one that it is a part of, and each
/// tensor to the par of its region.
///
/// Of a stretch that is linked in itself, the rest of the net can see only whether its open region has a par, and
/// which paths there are between that region and the connectives that reach over its ends. Linkings that agree in
/// this are packed together, so the time is polynomial where formulas are of bounded depth.

/// Why it cannot take this sequent, or nothing if it can.
std::optional<std::string> whyNoRegions(const Frame& frame, Calculus calculus);

/// Requires a sequent that it can take. Throws Stopped.
Forest regionForest(const Frame& frame, Calculus calculus, Budget& budget, Trace* trace = nullptr);

} // namespace lambent
