#pragma once

#include "core/draw/tex_text.h"
#include "core/export/composed_figure.h"

namespace lambent {

/// A tikzpicture with its styles at the top and named nodes. Lengths are in em, so it keeps its proportions in any
/// size of type. Several slides become Beamer overlays. Throws InputError if TeX's memory would not hold it.
std::string tikzPicture(const ComposedFigure& composed, Palette palette, TexText& text);

} // namespace lambent
