#pragma once

#include "core/export/composed_figure.h"

/// The formats that are text.
namespace lambent {

/// Gives a font that has these characters.
using FontFinder = std::function<std::string(const std::string& characters)>;

/// A whole document cropped to the figure, or a fragment that shrinks to the line if it must. Throws InputError.
std::string writeLatex(const ComposedFigure& composed, const ExportOptions& options, const FontFinder& fontFor);
/// Gives the outline of some text at size 100, from the start of its baseline, as SVG's path data.
using Outliner = std::function<std::string(Face, std::string_view)>;

/// With its letters as outlines, so that it needs no font. The text is there too, unseen, to be searched and
/// copied.
std::string writeOutlinedSvg(const ComposedFigure& composed, const ExportOptions& options, const Measure& measure,
                             const Outliner& outline);
/// With its letters as text, which looks right only with our fonts.
std::string writeSvg(const ComposedFigure& composed, const ExportOptions& options, const Measure& measure);
std::string writeDot(const ComposedFigure& composed, const ExportOptions& options);

/// The file of a figure in any of these formats, sealed() so that a later edit of it can be told. Without
/// `outline`, SVG keeps its letters as text. Throws InputError for PDF and PNG.
std::string writeText(const ComposedFigure& composed, const ExportOptions& options, const Measure& measure,
                      const FontFinder& fontFor, const Outliner& outline);

} // namespace lambent
