#pragma once

#include "core/export/composed_figure.h"

namespace lambent {

/// The figures that show the document's links and marks: net, essential, graph and dependencies. `order` has the
/// links as they were made. Throws InputError.
void composeNet(ComposedFigure& composed, const Frame& frame, Pruner& pruner, const Links& order,
                const ExportOptions& options, const Measure& measure, Budget& budget);

} // namespace lambent
