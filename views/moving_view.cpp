#include "views/moving_view.h"

#include "views/theme.h"

#include <QKeyEvent>

namespace lambent {
namespace {

constexpr double leastMovingScale = 0.75;

} // namespace

MovingView::MovingView(const QString& name, QWidget* parent) : FigureView(name, parent) {
    constexpr int milliseconds = 450;
    setFitRange(leastMovingScale, 1.3, 0.85);
    motion_.setStartValue(0.0);
    motion_.setEndValue(1.0);
    motion_.setDuration(milliseconds);
    motion_.setEasingCurve(QEasingCurve::InOutCubic);
    connect(&motion_, &QVariantAnimation::valueChanged, this, [this] { redraw(); });
    connect(&motion_, &QVariantAnimation::finished, this, [this] { redraw(); });
}

void MovingView::present(Figure figure, const Box& extent) {
    to_ = std::move(figure);
    redraw();
    setExtent(extent);
}

void MovingView::moveTo(Figure figure, const Box& extent, Heirs heirs) {
    motion_.stop();
    from_ = std::move(to_);
    heirs_ = std::move(heirs);
    present(std::move(figure), extent);
    motion_.start();
}

double MovingView::widthInView() const {
    constexpr double least = 360;
    return std::max(least, (roomInPixels().x - 24) / (leastMovingScale * textScale()));
}

std::optional<Figure> MovingView::draw() {
    return motion_.state() == QAbstractAnimation::Running
               ? between(from_, to_, motion_.currentValue().toDouble(), heirs_)
               : to_;
}

void MovingView::resizeEvent(QResizeEvent* event) {
    FigureView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        emit resized();
}

void MovingView::keyPressEvent(QKeyEvent* event) {
    const int key = isPlain(*event) ? event->key() : 0;
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        emit stepped(key == Qt::Key_Left ? -1 : 1);
    } else if ((key == Qt::Key_Up || key == Qt::Key_Down) && !targets_.empty()) {
        const std::ptrdiff_t count = std::ssize(targets_);
        const std::ptrdiff_t at = std::ranges::find(targets_, target_) - targets_.begin();
        target_ = targets_[key == Qt::Key_Up ? (at + count - 1) % count : at == count ? 0 : (at + 1) % count];
        moveCursorTo(target_);
        reveal(to_.boundsOf(target_).grown(40, 30));
    } else {
        FigureView::keyPressEvent(event);
    }
}

} // namespace lambent
