#pragma once

#include "core/draw/palette.h"

class QWidget;

namespace lambent {

enum class Theme { System, Light, Dark };

/// Restyles the whole application. `scale` multiplies the size of all text.
void applyTheme(Theme theme, double scale = 1);
/// The `scale` that was last passed to applyTheme(), or 1.
double textScale();
/// The palette for figures in this widget.
Palette paletteOf(const QWidget& widget);

} // namespace lambent
