#pragma once

#include "core/draw/palette.h"

#include <QColor>
#include <QRectF>

class QPainter;

namespace lambent {

QColor qColour(Ink ink, Palette palette);

inline QPointF qPoint(Point point) {
    return {point.x, point.y};
}

/// Draws the shapes that meet `window`, in the painter's coordinates.
void paintFigure(QPainter& painter, const Figure& figure, Palette palette, const Box& window);
/// Draws text with the painter's pen, with its baseline starting at `origin`. Text beyond `right` may be left out.
void paintText(QPainter& painter, const Text& text, int size, Point origin, double right = Box::far);

} // namespace lambent
