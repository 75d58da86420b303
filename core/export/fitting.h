#pragma once

#include "core/export/sheet.h"
#include "core/figure/lines.h"

namespace lambent {

/// Type that is smaller than this, in points, gets a warning.
inline constexpr double leastPrintType = 7;

/// Has `compose` fill the sheet's slides for a room, with smaller and smaller type until they fit: down to 8 pt,
/// and further only for a width or a height that was asked for. Sets the sheet's bounds and scale, and adds a
/// warning if the type is too small or the figure too tall.
void fitSheet(Sheet& sheet, const ExportOptions& options, const std::function<void(const Room&)>& compose);

/// The size in points, once the sheet is written, that three quarters of its letters have at least.
double typeSizeOf(const Sheet& sheet, const ExportOptions& options);

} // namespace lambent
