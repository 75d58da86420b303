#pragma once

#include "core/draw/figure.h"
#include "core/net/frame.h"

/// The words along the lower edge of a chart's triangle, whose atom number i stands at x = i × `pitch`. A bar lies
/// under the atoms of each word, at y = 3.
namespace lambent {

/// For print. The words are turned if they must be, and then spread out over `width`.
Figure wordsUnderAtoms(const Frame& frame, double pitch, double width, const Measure& measure);

/// For the screen, in pixels: the words between x = `left` and `right`, moved so that `left` is at 0. They stay
/// level, in as many of `rulerRows` rows as they need. Those that have an atom in `lit` stand out.
Figure wordRuler(const Frame& frame, double pitch, double left, double right, Span lit, const Measure& measure);
inline constexpr int rulerRows = 3;
inline constexpr double rulerHeight = 9 + 15 * rulerRows;

} // namespace lambent
