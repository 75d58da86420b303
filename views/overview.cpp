#include "views/overview.h"

#include "views/figure_view.h"
#include "views/paint/painting.h"
#include "views/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace lambent {
namespace {

constexpr double inset = 12;

} // namespace

Overview::Overview(FigureView& view) : QWidget(&view), view_(&view) {
    setAccessibleName(tr("Overview of the net"));
    setCursor(Qt::PointingHandCursor);
    connect(&view, &FigureView::moved, this, qOverload<>(&QWidget::update));
}

void Overview::setRange(double left, double right) {
    left_ = left;
    right_ = right;
    update();
}

void Overview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const auto colour = [&](Ink ink) { return qColour(ink, paletteOf(*this)); };
    const auto x = [&](double at) { return inset + (at - left_) / (right_ - left_) * (width() - 2 * inset); };
    const double base = height() - 9;
    painter.fillRect(rect(), colour(Ink::Wash));
    const Box seen = view_->visibleBox();
    painter.setPen(colour(Ink::Faint));
    painter.setBrush(colour(Ink::Paper));
    painter.drawRect(QRectF(x(seen.left), 1, x(seen.right) - x(seen.left), height() - 3));

    const Figure& figure = view_->figure();
    double highest = 1;
    for (const Stroke& stroke : figure.strokes)
        highest = std::max(highest, -stroke.points[1].y);
    for (const Stroke& stroke : figure.strokes) {
        if (stroke.radius == 0 || stroke.pen == Pen::Halo)
            continue;
        const double from = x(stroke.points.front().x);
        const double to = x(stroke.points.back().x);
        const double top = base + stroke.points[1].y / highest * (base - 5);
        painter.setPen(colour(stroke.ink));
        painter.drawPolyline(QPolygonF({{from, base}, {from, top}, {to, top}, {to, base}}));
    }
    for (const Label& label : figure.labels) {
        if (label.role != Role::Atom)
            continue;
        const bool lit = label.ink == Ink::Accent || label.ink == Ink::Paper || label.ink == Ink::Blame;
        const double at = x(label.box().centre().x);
        painter.fillRect(lit ? QRectF(at - 1.5, base - 8, 3, 13) : QRectF(at, base + 1, 1, 3),
                         colour(label.ink == Ink::Paper ? Ink::Main
                                : lit                   ? label.ink
                                                        : Ink::Muted));
    }
}

void Overview::mouseMoveEvent(QMouseEvent* event) {
    const double share = (event->position().x() - inset) / (width() - 2 * inset);
    view_->centreOn({left_ + share * (right_ - left_), view_->visibleBox().centre().y});
}

} // namespace lambent
