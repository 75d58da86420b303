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
    using Box = lambent::Box; // QFrame has a shape of that name

    explicit FigureView(const QString& name, QWidget* parent = nullptr);

    /// Shows a figure within an extent, or else its own bounds.
    void setFigure(Figure figure, const std::optional<Box>& extent = {});
    /// For a figure that is to look as it will on paper, whatever the theme.
    void setInks(Palette palette) { inks_ = palette; }
    const Figure& figure();
    /// Shown in place of an empty figure.
    void setPlaceholder(const QString& text);
    /// The scales that fitting by itself may choose from. To fit the height, the least is multiplied by `whenLow`.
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

    /// Where Enter and Delete act, until the mouse or an arrow key moves on.
    void setCursorTag(Tag tag) { cursor_ = tag; }

signals:
    void pointed(lambent::Tag tag);
    void activated(lambent::Tag tag);
    /// Delete, on what the keyboard points at.
    void removed(lambent::Tag tag);
    void dismissed();
    /// Another part of the figure is in view.
    void moved();

protected:
    /// For views that make their figure when it is needed, perhaps only for what is visible.
    virtual std::optional<Figure> draw() { return std::nullopt; }
    void redraw();
    /// For views that lay their figure out for roomInPixels(): that has changed, or the scale, or isFitting().
    virtual void rearrange() {}
    /// What a figure may take without scrolling, whether or not a scroll bar is there.
    Point roomInPixels() const;
    bool isFitting() const { return fitting_; }
    Tag tagAt(QPointF pixel);
    Point pointAt(QPointF pixel) const;
    /// Drawn over the figure, in pixels of the viewport.
    virtual Figure overlay() { return {}; }
    /// A view that takes a drag is told of its moves and its end; otherwise the drag pans.
    virtual bool beginDrag(Tag /*from*/) { return false; }
    virtual void dragTo(Point /*point*/) {}
    virtual void endDrag(Tag /*onto*/) {}

    /// The shortcut of a command that is disabled arrives as a key, and must not be taken for the plain one.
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
