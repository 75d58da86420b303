#pragma once

#include "core/export/sheet.h"

/// The formats that are text.
namespace lambent {

/// Gives a font that has these characters.
using FontFinder = std::function<std::string(const std::string& characters)>;

/// A whole document cropped to the figure, or a fragment that shrinks to the line if it must. Throws InputError.
std::string writeLatex(const Sheet& sheet, const ExportOptions& options, const FontFinder& fontFor);
std::string writeSvg(const Sheet& sheet, const ExportOptions& options, const Measure& measure);
std::string writeDot(const Sheet& sheet, const ExportOptions& options);

} // namespace lambent
