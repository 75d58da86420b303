#include "views/icons.h"

#include "core/support/assertion.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>
#include <QTextStream>
#include <algorithm>
#include <array>

namespace lambent {
namespace {

struct IconDrawing {
    std::string_view name;
    /// On a grid of 24 by 24. M, L, C and Z are as in SVG, and "O x y r" is a circle.
    const char* path;
};

constexpr auto iconDrawings = std::to_array<IconDrawing>({
    {"new", "M 6 3 L 14 3 L 19 8 L 19 21 L 6 21 Z M 14 3 L 14 8 L 19 8"},
    {"open", "M 3 19 L 3 5 L 9 5 L 11 8 L 19 8 L 19 11 M 3 19 L 6 11 L 22 11 L 19 19 Z"},
    {"save", "M 4 4 L 17 4 L 20 7 L 20 20 L 4 20 Z M 8 4 L 8 9 L 15 9 L 15 4 M 8 20 L 8 14 L 16 14 L 16 20"},
    {"export", "M 4 13 L 4 20 L 20 20 L 20 13 M 12 15 L 12 4 M 8 8 L 12 4 L 16 8"},
    {"undo", "M 9 5 L 4 10 L 9 15 M 4 10 L 14 10 C 21 10 21 19 14 19 L 12 19"},
    {"redo", "M 15 5 L 20 10 L 15 15 M 20 10 L 10 10 C 3 10 3 19 10 19 L 12 19"},
    {"search", "O 10.5 10.5 6.5 M 15.5 15.5 L 21 21"},
    {"forced", "M 3 19 L 3 13 C 3 3 21 3 21 13 L 21 19 M 8 19 L 8 15 C 8 10 16 10 16 15 L 16 19"},
    {"hint", "M 9 17 C 9 14 6 13 6 9 C 6 1.5 18 1.5 18 9 C 18 13 15 14 15 17 Z M 10 20.5 L 14 20.5"},
    {"finish", "M 4 13 L 9.5 18.5 L 20 6"},
    {"clear", "M 9 20 L 3.5 14.5 L 14 4 L 21 11 L 12 20 M 8 10 L 15 17 M 9 20 L 21 20"},
    {"phrase", "M 8 5 L 4 5 L 4 19 L 8 19 M 16 5 L 20 5 L 20 19 L 16 19 M 9 12 L 15 12"},
    {"forbid", "O 12 12 8 M 6.4 6.4 L 17.6 17.6"},
    {"previous", "M 15 5 L 8 12 L 15 19"},
    {"next", "M 9 5 L 16 12 L 9 19"},
    {"next-row", "M 3 6 L 12 6 M 3 12 L 12 12 M 3 18 L 10 18 M 18 5 L 18 19 M 14.5 15.5 L 18 19 L 21.5 15.5"},
    {"net", "M 5 12 L 5 9 C 5 2 19 2 19 9 L 19 12 M 5 15 L 12 21 L 19 15"},
    {"essential", "M 5 20 L 5 11 C 5 2 19 2 19 11 L 19 19 M 15.5 15.5 L 19 19.5 L 22.5 15.5"},
    {"graph", "O 5.5 12 2.5 O 18.5 5.5 2.5 O 18.5 18.5 2.5 M 8 11 L 16 6.6 M 8 13 L 16 17.4"},
    {"switching", "M 5 4 L 12 14 L 12 21 M 19 4 L 17 7"},
    {"ambiguity", "M 12 21 L 12 14 L 5 5 M 12 14 L 19 5 M 4.5 10 L 5 5 L 10 5 M 19.5 10 L 19 5 L 14 5"},
    {"zoom-in", "O 10.5 10.5 6.5 M 15.5 15.5 L 21 21 M 7.5 10.5 L 13.5 10.5 M 10.5 7.5 L 10.5 13.5"},
    {"zoom-out", "O 10.5 10.5 6.5 M 15.5 15.5 L 21 21 M 7.5 10.5 L 13.5 10.5"},
    {"fit", "M 4 9 L 4 4 L 9 4 M 15 4 L 20 4 L 20 9 M 20 15 L 20 20 L 15 20 M 9 20 L 4 20 L 4 15"},
    {"first", "M 6 5 L 6 19 M 17 5 L 10 12 L 17 19"},
    {"last", "M 18 5 L 18 19 M 7 5 L 14 12 L 7 19"},
    {"play", "M 7 4.5 L 19 12 L 7 19.5 Z"},
    {"stop", "M 6 6 L 18 6 L 18 18 L 6 18 Z"},
    {"linking", "M 3 4 L 21 4 L 21 20 L 3 20 Z M 15 4 L 15 20 M 15 12 L 21 12"},
    {"stepping", "M 3 4 L 21 4 L 21 20 L 3 20 Z M 3 12 L 21 12"},
    {"grammar", "M 3 4 L 21 4 L 21 20 L 3 20 Z M 9 4 L 9 20 M 9 14 L 21 14"},
});

QPainterPath pathOfIcon(const char* text) {
    QPainterPath path;
    QTextStream stream{QByteArray(text)};
    const auto point = [&] {
        QPointF at;
        stream >> at.rx() >> at.ry();
        return at;
    };
    for (QString command; !(stream >> command, command.isEmpty());) {
        const QPointF first = command == "Z" ? QPointF() : point();
        if (command == "M") {
            path.moveTo(first);
        } else if (command == "L") {
            path.lineTo(first);
        } else if (command == "C") {
            const QPointF second = point();
            path.cubicTo(first, second, point());
        } else if (command == "O") {
            double radius = 0;
            stream >> radius;
            path.addEllipse(first, radius, radius);
        } else {
            path.closeSubpath();
        }
    }
    return path;
}

class LineIcon : public QIconEngine {
public:
    explicit LineIcon(const char* path) : path_(path) {}

    QIconEngine* clone() const override { return new LineIcon(path_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        const QColor colour = mode == QIcon::Disabled
                                  ? QApplication::palette().color(QPalette::Disabled, QPalette::Text)
                              : state == QIcon::On ? QApplication::palette().color(QPalette::Link)
                                                   : QApplication::palette().color(QPalette::Text);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(rect.topLeft());
        painter->scale(rect.width() / 24.0, rect.height() / 24.0);
        painter->strokePath(pathOfIcon(path_), QPen(colour, 1.7, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

private:
    const char* path_;
};

} // namespace

QIcon iconNamed(std::string_view name) {
    const auto* found = std::ranges::find(iconDrawings, name, &IconDrawing::name);
    LAMBENT_ASSERT(found != iconDrawings.end());
    return QIcon(new LineIcon(found->path));
}

} // namespace lambent
