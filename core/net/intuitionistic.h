#pragma once

#include "core/net/frame.h"

#include <optional>

namespace lambent {

/// The frame of L* or LP that has the same atoms and the same nets as a classical frame, if there is one: every
/// formula must be an input or an output, and the last conclusion must be the only output. It undoes
/// mirroredClassical().
std::optional<Frame> intuitionisticFrame(const Frame& classical);

/// LP for MLL, with or without mix, and L* for CyMLL.
constexpr Calculus intuitionisticPartOf(Calculus classical) {
    return isPlanar(classical) ? Calculus::LStar : Calculus::LP;
}

/// A classical calculus that has all the nets of one with plain nets.
constexpr Calculus classicalHostOf(Calculus calculus) {
    return isClassical(calculus) ? calculus : isPlanar(calculus) ? Calculus::CyMLL : Calculus::MLL;
}

} // namespace lambent
