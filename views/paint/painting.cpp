#include "views/paint/painting.h"

#include "views/paint/fonts.h"

#include <QCoreApplication>
#include <QGlyphRun>
#include <QPainter>
#include <QPainterPath>
#include <QTextLayout>
#include <unordered_map>

namespace lambent {
namespace {

void paintPlate(QPainter& painter, const Plate& plate, Palette palette) {
    if (plate.fill == Ink::None && plate.border == Ink::None)
        return;
    painter.setPen(plate.border == Ink::None ? QPen(Qt::NoPen) : QPen(qColour(plate.border, palette), 1));
    painter.setBrush(plate.fill == Ink::None ? QBrush() : qColour(plate.fill, palette));
    painter.drawRoundedRect(QRectF(plate.box.left, plate.box.top, plate.box.width(), plate.box.height()),
                            plate.radius, plate.radius);
}

QPen penOf(const Stroke& stroke, Palette palette, double scale) {
    constexpr double thinnest = 0.5; // in pixels; a long net would fade away when it is fitted
    const PenStyle style = styleOf(stroke.pen);
    QPen pen(qColour(stroke.ink, palette), std::max(style.width * stroke.weight, thinnest / scale), Qt::SolidLine,
             Qt::RoundCap, Qt::RoundJoin);
    if (style.gap > 0)
        pen.setDashPattern({std::max(style.dash, 0.01) / style.width, style.gap / style.width});
    return pen;
}

void paintStroke(QPainter& painter, const Stroke& stroke, Palette palette) {
    const std::vector<Point> curves = stroke.curves();
    QPainterPath path(qPoint(curves.front()));
    for (std::size_t i = 1; i + 2 < curves.size(); i += 3)
        path.cubicTo(qPoint(curves[i]), qPoint(curves[i + 1]), qPoint(curves[i + 2]));
    painter.strokePath(path, penOf(stroke, palette, painter.transform().m11()));
    if (stroke.arrow) {
        QPolygonF head;
        for (const Point corner : stroke.arrowhead())
            head << qPoint(corner);
        painter.setPen(Qt::NoPen);
        painter.setBrush(qColour(stroke.ink, palette));
        painter.drawPolygon(head);
    }
}

/// The glyph runs of a text, cached because shaping costs several times as much as drawing. GUI thread only.
const QList<QGlyphRun>& shaped(const Glyphs& glyphs) {
    constexpr std::size_t mostRemembered = 20'000;
    static std::unordered_map<std::string, QList<QGlyphRun>>
        runs; // by the text, then a byte each for face and size
    if (runs.empty())
        qAddPostRoutine([] { runs.clear(); }); // free the runs while their fonts still exist
    if (runs.size() > mostRemembered)
        runs.clear();
    const auto [entry, fresh] = runs.try_emplace(std::string(glyphs.text) + static_cast<char>(glyphs.face) +
                                                 static_cast<char>(glyphs.size));
    if (fresh) {
        QTextLayout layout(lettersOf(glyphs.face, glyphs.text), fontOf(glyphs.face, glyphs.size));
        QTextOption option(Qt::AlignLeft | Qt::AlignAbsolute);
        option.setTextDirection(Qt::LeftToRight);
        option.setWrapMode(QTextOption::NoWrap);
        layout.setTextOption(option);
        layout.beginLayout();
        QTextLine line = layout.createLine();
        layout.endLayout();
        line.setPosition({0, -line.ascent()});
        entry->second = layout.glyphRuns();
    }
    return entry->second;
}

} // namespace

QColor qColour(Ink ink, Palette palette) {
    return QColor::fromRgb(colourOf(ink, palette));
}

void paintText(QPainter& painter, const Text& text, int size, Point origin, double right) {
    const bool onScreen = painter.device()->devType() == QInternal::Widget; // a PDF must keep its text
    typeset(text, size, measureText, [&](const Glyphs& glyphs) {
        if (origin.x + glyphs.x > right)
            return;
        const QPointF start = qPoint(origin + Point{glyphs.x, glyphs.y});
        if (glyphs.text.find(parSign) != std::string_view::npos) {
            painter.fillPath(pathOfText(glyphs.face, glyphs.text, glyphs.size).translated(start),
                             painter.pen().color());
        } else if (onScreen) {
            for (const QGlyphRun& run : shaped(glyphs))
                painter.drawGlyphRun(start, run);
        } else {
            painter.setFont(fontOf(glyphs.face, glyphs.size));
            painter.drawText(start, lettersOf(glyphs.face, glyphs.text));
        }
    });
}

void paintFigure(QPainter& painter, const Figure& figure, Palette palette, const Box& window) {
    constexpr double smallestLetters = 2; // in pixels; smaller text is not drawn
    const double scale = painter.transform().m11();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.setLayoutDirection(Qt::LeftToRight);
    for (const Plate& plate : figure.plates)
        if (plate.box.meets(window))
            paintPlate(painter, plate, palette);
    for (const Stroke& stroke : figure.strokes)
        if (stroke.bounds().meets(window))
            paintStroke(painter, stroke, palette);
    for (const Label& label : figure.labels) {
        if (!label.box().grown(2, 2).meets(window))
            continue;
        paintPlate(painter, label.plate, palette);
        painter.setPen(qColour(label.ink, palette));
        if (scale * sizeOf(label.role) < smallestLetters)
            continue;
        if (!label.turned) {
            paintText(painter, label.text, sizeOf(label.role), label.origin(), window.right);
            continue;
        }
        painter.save();
        painter.translate(qPoint(label.origin()));
        painter.rotate(-90);
        paintText(painter, label.text, sizeOf(label.role), {});
        painter.restore();
    }
}

} // namespace lambent
