#pragma once

#include "core/draw/lines.h"
#include "core/export/composed_figure.h"

namespace lambent {

/// Type that is smaller than this, in points, gets a warning.
inline constexpr double leastPrintType = 7;

/// Calls `compose` to fill the figure's slides for a room, with smaller and smaller type until they fit: down to 8
/// pt, and further only for a width or a height that was asked for. Sets the figure's bounds and scale, and adds a
/// warning if the type is too small or the figure too tall.
void fitFigure(ComposedFigure& composed, const ExportOptions& options,
               const std::function<void(const Room&)>& compose);

/// The type size, in points, that three quarters of the letters reach or exceed in the written figure.
double typeSizeOf(const ComposedFigure& composed, const ExportOptions& options);

} // namespace lambent
