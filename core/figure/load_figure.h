#pragma once

#include "core/draw/figure.h"
#include "core/net/frame.h"

namespace lambent {

/// The processing load of Johnson and Morrill: how many links are open before the first word, when only the goal is
/// known, and then after each word. The links must cover every atom.
std::vector<int> loadOf(const Frame& frame, const Links& links);

/// The load as a line over the words.
Figure loadFigure(const Frame& frame, const Links& links, const Measure& measure);
/// As loadFigure(), but cut into as many strips as `width` needs.
Figure loadFigureWithin(const Frame& frame, const Links& links, double width, const Measure& measure);

} // namespace lambent
