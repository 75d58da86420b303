#pragma once

#include "core/draw/palette.h"

#include <QAbstractScrollArea>
#include <optional>

namespace lambent {

/// Shows a figure that can be zoomed and panned, and reports what the user points at. Until the user zooms, it
/// keeps the figure fitted, though never so small that it cannot be read.
class FigureView : public QAbstractScrollArea {
    Q_OBJECT

public:
    using Box = lambent::Box; // hides the enumerator QFrame::Box

    explicit FigureView(const QString& name, QWidget* parent = nullptr);

    /// Shows a figure within an extent, or else its own bounds.
    void setFigure(Figure figure, const std::optional<Box>& extent = {});
    /// Fixes the palette whatever the theme, for a figure that is to look as it will on paper.
    void setInks(Palette palette) { inks_ = palette; }
    const Figure& figure();
    /// Sets the text that is shown in place of an empty figure.
    void setPlaceholder(const QString& text);
    /// Sets the range of scales for automatic fitting. To fit the height, the scale may drop to `least * whenLow`.
    void setFitRange(double least, double most, double whenLow = 1);

    double scale() const { return scale_; }
    void zoomBy(double factor);
    /// Shows all of the figure, however small that makes it.
    virtual void fit();
    void resumeFitting();
    /// Scrolls as little as brings the box into view.
    void reveal(const Box& box);
    void centreOn(Point point);
    Box visibleBox() const;
    /// The pixel of the viewport that shows a point.
    QPoint pixelOf(Point point) const;

    /// Sets what Enter and Delete act on, until the mouse or an arrow key points elsewhere.
    void setCursorTag(Tag tag) { cursor_ = tag; }

signals:
    void pointed(lambent::Tag tag);
    void activated(lambent::Tag tag);
    /// Delete or Backspace was pressed while `tag` was pointed at.
    void removed(lambent::Tag tag);
    void dismissed();
    /// Another part of the figure is in view.
    void moved();

protected:
    /// Override to make the figure on demand after redraw(), perhaps only its visible part.
    virtual std::optional<Figure> draw() { return std::nullopt; }
    void redraw();
    /// Called when roomInPixels(), the scale or isFitting() has changed, for views whose layout depends on them.
    virtual void rearrange() {}
    /// The size that a figure may have without scrolling, whether or not a scroll bar is shown.
    Point roomInPixels() const;
    bool isFitting() const { return fitting_; }
    Tag tagAt(QPointF pixel);
    Point pointAt(QPointF pixel) const;
    /// Where the mouse was last pressed.
    Point pressedPoint() const { return grip_; }
    /// A figure to draw over the main one, in pixels of the viewport.
    virtual Figure overlay() { return {}; }
    /// Return true to take the drag and receive dragTo() and endDrag(); otherwise the drag pans.
    virtual bool beginDrag(Tag /*from*/) { return false; }
    virtual void dragTo(Point /*point*/) {}
    virtual void endDrag(Tag /*onto*/) {}

    /// Whether neither Ctrl nor Alt is held. The shortcut of a disabled action arrives as a key press, and must not
    /// be taken for the unmodified key.
    static bool isPlain(const QKeyEvent& event);
    void setExtent(const Box& extent);
    const Box& extent() const { return extent_; }
    void setAlignment(Qt::Alignment alignment) { alignment_ = alignment; }
    /// Points at something from the keyboard.
    void moveCursorTo(Tag tag);

    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    bool viewportEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Gesture { None, Pressed, Panning, Dragging };

    Point offset() const;
    void hover(Tag tag);
    std::pair<double, double> fittingScales() const;
    void refit();
    void updateRanges();
    void scrollTo(Point point, QPointF pixel);
    void zoomAt(double factor, QPointF pixel);

    Figure figure_;
    std::optional<Palette> inks_;
    bool stale_ = false;
    Box extent_;
    QString placeholder_;
    Qt::Alignment alignment_ = Qt::AlignCenter;
    double scale_ = 1;
    double leastFit_ = 0.75;
    double mostFit_ = 1;
    double lowFit_ = 1;
    bool fitting_ = true;

    Tag cursor_; // under the mouse, or where the keyboard has put it
    Gesture gesture_ = Gesture::None;
    QPointF pressedAt_;
    Point grip_;
    Tag pressed_;
};

} // namespace lambent
