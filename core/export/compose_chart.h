#pragma once

#include "core/export/composed_figure.h"

namespace lambent {

/// Composes Fowler's chart over its labelled frame, with the ATGs and the sentence of a step below. A figure of the
/// finished chart shows the ATGs of all its arcs, if they are few. Throws InputError.
void composeChart(ComposedFigure& composed, const Frame& frame, const ExportOptions& options,
                  const Measure& measure, Budget& budget);

} // namespace lambent
