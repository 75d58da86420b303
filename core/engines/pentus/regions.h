#pragma once

#include "core/forest/forest.h"
#include "core/logic/calculus.h"
#include "core/logic/trace.h"
#include "core/net/frame.h"
#include "core/support/budget.h"

#include <optional>
#include <string>

namespace lambent {

/// A chart for CyMLL, and for L and L* with products, on Pentus's criterion for planar nets. regions.cpp explains
/// the method.

/// Why the chart of regions cannot take this sequent, or nothing if it can.
std::optional<std::string> whyNoRegions(const Frame& frame, Calculus calculus);

/// The `reason` of a step that makes whole proofs.
inline constexpr std::uint16_t regionsProved = 100;
std::string narrateRegions(const Frame& frame, const Step& step);

/// The proofs of a sequent that whyNoRegions() accepts. In the trace, `inputs` and `result` are the numbers of
/// arcs. Throws Stopped.
Forest regionForest(const Frame& frame, Calculus calculus, Budget& budget, Trace* trace = nullptr);

} // namespace lambent
