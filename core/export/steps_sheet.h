#pragma once

#include "core/export/sheet.h"
#include "core/figure/replay.h"

namespace lambent {

/// The positions of a replay that get a slide, in order. Throws InputError.
std::vector<std::size_t> positionsToExport(const Replay& replay, const ExportOptions& options);

/// A replay as the stepper shows it: the state, its detail, and the sentence of the step. Throws InputError.
void composeSteps(Sheet& sheet, const Replay& replay, const ExportOptions& options, const Measure& measure);

/// Throws InputError if they are more than a talk could use.
void checkSlides(std::size_t slides);

} // namespace lambent
