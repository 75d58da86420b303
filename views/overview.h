#pragma once

#include <QWidget>

namespace lambent {

class FigureView;

/// A strip under a wide net that shows all of it in miniature: its links, its lit atoms, and the part in view.
/// Clicking or dragging goes there.
class Overview : public QWidget {
public:
    static constexpr int stripHeight = 34;

    explicit Overview(FigureView& view);
    void setRange(double left, double right);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    FigureView* view_;
    double left_ = 0;
    double right_ = 1;
};

} // namespace lambent
