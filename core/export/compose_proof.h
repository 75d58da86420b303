#pragma once

#include "core/export/composed_figure.h"

namespace lambent {

/// A derivation of the proof, in any of its styles, or its load. Throws InputError and Stopped.
void composeProof(ComposedFigure& composed, const Frame& frame, const Proof& proof, const ExportOptions& options,
                  const Measure& measure, Budget& budget);

} // namespace lambent
