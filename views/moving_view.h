#pragma once

#include "core/draw/motion.h"
#include "views/figure_view.h"

#include <QVariantAnimation>

namespace lambent {

/// Shows one figure after another, and moves smoothly between them. The arrows ← and → ask for the figure before or
/// after; ↑ and ↓ go through what can be clicked.
class MovingView : public FigureView {
    Q_OBJECT

public:
    explicit MovingView(const QString& name, QWidget* parent = nullptr);

    /// Shows the figure at once; but a motion that is under way goes on, and ends in this figure.
    void present(Figure figure, const Box& extent);
    void moveTo(Figure figure, const Box& extent, Heirs heirs = {});
    void setTargets(std::vector<Tag> targets) { targets_ = std::move(targets); }
    /// The widest figure that can be read without scrolling.
    double widthInView() const;

signals:
    void stepped(int by);
    /// widthInView() has changed.
    void resized();

protected:
    std::optional<Figure> draw() override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Figure from_;
    Figure to_;
    Heirs heirs_;
    QVariantAnimation motion_;
    std::vector<Tag> targets_;
    Tag target_;
};

} // namespace lambent
