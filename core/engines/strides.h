#pragma once

#include "core/engines/replay.h"

namespace lambent {

/// At which steps of a run the stepper stops, and an export makes its slides.
enum class Stride {
    Attempt, ///< at every step
    Success, ///< at those that do not fail
    Cell,    ///< where a cell of the chart gets its last arc
    Width,   ///< where all the cells up to some width are complete
    Proof    ///< at those that build one proof
};
inline constexpr std::array allStrides{Stride::Attempt, Stride::Success, Stride::Cell, Stride::Width,
                                       Stride::Proof};

std::string_view nameOf(Stride stride);

/// Why the run cannot be gone through in that way, or nothing if it can.
std::optional<std::string> whyNoStride(const Replay& replay, Stride stride, const Links& proof);
/// The positions to stop at, in order, from 0 to the replay's end(). Only Stride::Proof needs a `proof`. Throws
/// InputError if whyNoStride() objects, and Stopped.
std::vector<std::uint32_t> stopsOf(const Replay& replay, Stride stride, const Links& proof, Budget& budget);

} // namespace lambent
