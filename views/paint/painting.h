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
/// From the start of its baseline, in the painter's pen. What lies beyond `right` may be left out.
void paintText(QPainter& painter, const Text& text, int size, Point origin, double right = Box::far);

} // namespace lambent
