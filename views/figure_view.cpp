#include "views/figure_view.h"

#include "views/paint/painting.h"
#include "views/theme.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace lambent {
namespace {

constexpr double margin = 14;
constexpr double leastScale = 0.0005;
constexpr double mostScale = 6;

} // namespace

FigureView::FigureView(const QString& name, QWidget* parent) : QAbstractScrollArea(parent) {
    setAccessibleName(name);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    viewport()->setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent); // so that nothing is painted behind it first
    horizontalScrollBar()->setSingleStep(30);
    verticalScrollBar()->setSingleStep(20);
}

void FigureView::setFigure(Figure figure, const std::optional<Box>& extent) {
    figure_ = std::move(figure);
    setExtent(extent ? *extent : figure_.bounds());
    viewport()->update();
}

const Figure& FigureView::figure() {
    if (std::exchange(stale_, false))
        if (auto drawn = draw())
            figure_ = std::move(*drawn);
    return figure_;
}

void FigureView::redraw() {
    stale_ = true;
    viewport()->update();
}

void FigureView::setPlaceholder(const QString& text) {
    if (std::exchange(placeholder_, text) != text)
        viewport()->update();
}

void FigureView::setFitRange(double least, double most, double whenLow) {
    lowFit_ = whenLow;
    leastFit_ = least;
    mostFit_ = most;
    updateRanges();
}

void FigureView::setExtent(const Box& extent) {
    if (extent == extent_)
        return;
    const bool keepPlace = !extent_.empty() && !extent.empty();
    const Point corner = keepPlace ? pointAt({}) : Point{};
    extent_ = extent;
    updateRanges();
    if (keepPlace)
        scrollTo(corner, {});
}

Point FigureView::roomInPixels() const {
    // Ignore the scroll bars: otherwise showing one would change the scale, which could hide it again.
    const QSize room = maximumViewportSize();
    return {room.width() - 2 * margin - 1, room.height() - 2 * margin - 1};
}

/// The scale at which the figure's width fits, and the scale at which its height fits.
std::pair<double, double> FigureView::fittingScales() const {
    return {roomInPixels().x / std::max(extent_.width(), 1.0), roomInPixels().y / std::max(extent_.height(), 1.0)};
}

void FigureView::updateRanges() {
    if (const auto [across, down] = fittingScales();
        fitting_) // a low view may go below the least scale, to avoid a second scroll bar
        scale_ = textScale() * std::min(std::clamp(across / textScale(), leastFit_, mostFit_),
                                        std::clamp(down / textScale(), lowFit_ * leastFit_, mostFit_));
    const auto range = [&](QScrollBar* bar, double content, int room) {
        bar->setRange(0, static_cast<int>(std::max(0.0, content * scale_ + 2 * margin - room)));
        bar->setPageStep(room);
    };
    range(horizontalScrollBar(), extent_.width(), viewport()->width());
    range(verticalScrollBar(), extent_.height(), viewport()->height());
    viewport()->update();
    emit moved();
}

Point FigureView::offset() const {
    if (extent_.empty())
        return {};
    // `share` is the part of the spare room that goes before the figure.
    const auto place = [&](const QScrollBar* bar, double start, double content, int room, double share) {
        return std::round(margin + share * std::max(0.0, room - content * scale_ - 2 * margin) - bar->value() -
                          start * scale_);
    };
    return {place(horizontalScrollBar(), extent_.left, extent_.width(), maximumViewportSize().width(),
                  alignment_.testFlag(Qt::AlignHCenter) ? 0.5 : 0),
            place(verticalScrollBar(), extent_.top, extent_.height(), viewport()->height(),
                  alignment_.testFlag(Qt::AlignVCenter)  ? 0.5
                  : alignment_.testFlag(Qt::AlignBottom) ? 1
                                                         : 0)};
}

Point FigureView::pointAt(QPointF pixel) const {
    return (Point{pixel.x(), pixel.y()} - offset()) * (1 / scale_);
}

QPoint FigureView::pixelOf(Point point) const {
    return qPoint(point * scale_ + offset()).toPoint();
}

Box FigureView::visibleBox() const {
    const Point from = pointAt({});
    const Point to = pointAt(QPointF(viewport()->width(), viewport()->height()));
    return {from.x, from.y, to.x, to.y};
}

void FigureView::scrollTo(Point point, QPointF pixel) {
    const QPoint by = pixelOf(point) - pixel.toPoint();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + by.x());
    verticalScrollBar()->setValue(verticalScrollBar()->value() + by.y());
}

void FigureView::zoomAt(double factor, QPointF pixel) {
    const Point still = pointAt(pixel);
    fitting_ = false;
    scale_ = std::clamp(scale_ * factor, leastScale, mostScale);
    updateRanges();
    scrollTo(still, pixel);
    rearrange();
}

void FigureView::zoomBy(double factor) {
    zoomAt(factor, viewport()->rect().center());
}

void FigureView::fit() {
    const auto [across, down] = fittingScales();
    scale_ = std::max(std::min(across, down), leastScale);
    fitting_ = scale_ >= leastFit_ * textScale();
    updateRanges();
}

void FigureView::resumeFitting() {
    fitting_ = true;
    refit();
    horizontalScrollBar()->setValue(0);
    verticalScrollBar()->setValue(0);
}

void FigureView::reveal(const Box& box) {
    if (box.empty())
        return;
    const Box seen = visibleBox();
    const auto shift = [](double from, double to, double low, double high) {
        if (to - from > high - low) // too large: any part of it will do
            return to < high ? to - high : from > low ? from - low : 0.0;
        return from < low ? from - low : to > high ? to - high : 0.0;
    };
    scrollTo({seen.left + shift(box.left, box.right, seen.left, seen.right),
              seen.top + shift(box.top, box.bottom, seen.top, seen.bottom)},
             {});
}

void FigureView::centreOn(Point point) {
    scrollTo(point, viewport()->rect().center());
}

void FigureView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    const Palette colours = inks_.value_or(paletteOf(*this));
    painter.fillRect(viewport()->rect(), qColour(Ink::Paper, colours));
    if (extent_.empty()) {
        painter.setPen(qColour(Ink::Muted, colours));
        painter.drawText(viewport()->rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         placeholder_);
        return;
    }
    painter.translate(qPoint(offset()));
    painter.scale(scale_, scale_);
    paintFigure(painter, figure(), colours, visibleBox());
    painter.resetTransform();
    paintFigure(painter, overlay(), colours, {0, 0, 1.0 * viewport()->width(), 1.0 * viewport()->height()});
}

void FigureView::resizeEvent(QResizeEvent* /*event*/) {
    refit();
}

void FigureView::refit() {
    rearrange();
    updateRanges();
}

void FigureView::scrollContentsBy(int /*dx*/, int /*dy*/) {
    viewport()->update();
    emit moved();
}

Tag FigureView::tagAt(QPointF pixel) {
    constexpr double reach = 7;
    if (extent_.empty() || !viewport()->rect().contains(pixel.toPoint()))
        return {};
    const Tag above = overlay().tagAt({pixel.x(), pixel.y()}, 0);
    return above ? above : figure().tagAt(pointAt(pixel), reach / scale_);
}

void FigureView::hover(Tag tag) {
    viewport()->setCursor(tag && tag.kind != Tag::Kind::Node ? Qt::PointingHandCursor : Qt::ArrowCursor);
    if (std::exchange(cursor_, tag) != tag)
        emit pointed(tag);
}

void FigureView::moveCursorTo(Tag tag) {
    cursor_ = tag;
    emit pointed(tag);
}

bool FigureView::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange)
        QMetaObject::invokeMethod(this, &FigureView::refit, Qt::QueuedConnection);
    if (event->type() == QEvent::Leave)
        hover({});
    if (const auto* pinch = dynamic_cast<QNativeGestureEvent*>(event);
        pinch && pinch->gestureType() == Qt::ZoomNativeGesture)
        zoomAt(1 + pinch->value(), pinch->position());
    return QAbstractScrollArea::viewportEvent(event);
}

void FigureView::mousePressEvent(QMouseEvent* event) {
    pressedAt_ = event->position();
    grip_ = pointAt(pressedAt_);
    pressed_ = tagAt(pressedAt_);
    if (event->button() == Qt::LeftButton)
        gesture_ = Gesture::Pressed;
    else if (event->button() == Qt::MiddleButton)
        gesture_ = Gesture::Panning;
}

void FigureView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (tagAt(event->position()) != pressed_) // a double click on one thing acts as a single click
        mousePressEvent(event);
}

void FigureView::mouseMoveEvent(QMouseEvent* event) {
    if (gesture_ == Gesture::Pressed &&
        (event->position() - pressedAt_).manhattanLength() >= QApplication::startDragDistance())
        gesture_ = beginDrag(pressed_) ? Gesture::Dragging : Gesture::Panning;
    if (gesture_ == Gesture::Panning) {
        viewport()->setCursor(Qt::ClosedHandCursor);
        scrollTo(grip_, event->position());
        return;
    }
    if (gesture_ == Gesture::Dragging)
        dragTo(pointAt(event->position()));
    hover(tagAt(event->position()));
}

void FigureView::mouseReleaseEvent(QMouseEvent* event) {
    const Gesture gesture = std::exchange(gesture_, Gesture::None);
    hover(tagAt(event->position()));
    if (gesture == Gesture::Dragging)
        endDrag(cursor_);
    else if (gesture == Gesture::Pressed && pressed_)
        emit activated(pressed_);
    else if (gesture == Gesture::Pressed)
        emit dismissed();
}

void FigureView::wheelEvent(QWheelEvent* event) {
    constexpr double perNotch = 1.2;
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoomAt(std::pow(perNotch, event->angleDelta().y() / 120.0), event->position());
    else if (verticalScrollBar()->maximum() == 0 || event->modifiers().testFlag(Qt::ShiftModifier))
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() - event->angleDelta().y() -
                                        event->angleDelta().x());
    else
        QAbstractScrollArea::wheelEvent(event);
    hover(tagAt(event->position()));
}

bool FigureView::isPlain(const QKeyEvent& event) {
    return !event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier);
}

void FigureView::keyPressEvent(QKeyEvent* event) {
    const int key = isPlain(*event) ? event->key() : 0;
    if (cursor_ && (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space))
        emit activated(cursor_);
    else if (cursor_ && (key == Qt::Key_Delete || key == Qt::Key_Backspace))
        emit removed(cursor_);
    else if (key == Qt::Key_Escape)
        emit dismissed();
    else
        QAbstractScrollArea::keyPressEvent(event);
}

} // namespace lambent
