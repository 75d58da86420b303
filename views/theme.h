#pragma once

#include "core/figure/palette.h"

class QWidget;

namespace lambent {

enum class Theme { System, Light, Dark };

/// Restyles the whole application.
void applyTheme(Theme theme);
/// The palette for figures in this widget.
Palette paletteOf(const QWidget& widget);

} // namespace lambent
