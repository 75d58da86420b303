#pragma once

#include "core/draw/text.h"

#include <QFont>

class QPainterPath;

/// The fonts of figures. These functions need a QGuiApplication, and may be called from any thread.
namespace lambent {

/// The font is unhinted and sized in pixels, so that text has one width on screen, in print and at every zoom.
QFont fontOf(Face face, int size);
/// The characters that are drawn for some text.
QString lettersOf(Face face, std::string_view text);
/// The width of the text at a font size of 1. Serves as a Measure.
double measureText(Face face, std::string_view text);
/// Latin Modern has no ⅋, so it is drawn as in LaTeX: as an ampersand that is turned round. Only pathOfText() does
/// that.
inline constexpr std::string_view parSign = "⅋";
/// The shapes of the letters, from the start of their baseline.
QPainterPath pathOfText(Face face, std::string_view text, int size);
/// The outline of the text at a font size of 100, as SVG path data. Serves as an Outliner.
std::string outlineText(Face face, std::string_view text);

inline QString qString(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

} // namespace lambent
