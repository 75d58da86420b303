#pragma once

#include "core/export/sheet.h"

namespace lambent {

/// The figures that show the document's links and marks: net, essential, graph and dependencies. `order` has the
/// links as they were made. Throws InputError.
void composeNet(Sheet& sheet, const Frame& frame, Pruner& pruner, const Links& order, const ExportOptions& options,
                const Measure& measure, Budget& budget);

} // namespace lambent
