#pragma once

#include "core/export/composed_figure.h"

namespace lambent {

/// The chart over its labelled frame, with the ATGs and the sentence of a step below. The result has the ATGs of
/// all its arcs, if they are few. Throws InputError.
void composeChart(ComposedFigure& composed, const Frame& frame, const ExportOptions& options,
                  const Measure& measure, Budget& budget);

} // namespace lambent
