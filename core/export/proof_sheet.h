#pragma once

#include "core/export/sheet.h"

namespace lambent {

/// A derivation of the proof, in any of its styles, or its load. Throws InputError and Stopped.
void composeProof(Sheet& sheet, const Frame& frame, const Proof& proof, const ExportOptions& options,
                  const Measure& measure, Budget& budget);

} // namespace lambent
