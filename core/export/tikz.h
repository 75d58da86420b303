#pragma once

#include "core/export/sheet.h"
#include "core/export/tex_text.h"

namespace lambent {

/// A tikzpicture with its styles at the top and named nodes. Lengths are in em, so it keeps its proportions in any
/// size of type. Several slides become Beamer overlays. Throws InputError if TeX's memory would not hold it.
std::string tikzPicture(const Sheet& sheet, Palette palette, TexText& text);

} // namespace lambent
