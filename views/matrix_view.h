#pragma once

#include "core/figure/matrix_figure.h"
#include "views/figure_view.h"

#include <memory>

namespace lambent {

/// Shows the linking matrices. Only the cells in view are drawn, so their number does not matter.
class MatrixView : public FigureView {
    Q_OBJECT

public:
    explicit MatrixView(QWidget* parent = nullptr);

    /// If `cells` is null, the view shows its placeholder.
    void setCells(std::shared_ptr<const Frame> frame, std::shared_ptr<const Pruned> cells);
    void setMarks(MatrixMarks marks);
    const MatrixMarks& marks() const { return marks_; }
    bool showsWeights() const { return lettering_.weights; }
    void showWeights(bool shown);
    bool showsSettled() const { return lettering_.settled; }
    void showSettled(bool shown);
    void revealCell(Link cell);

    QSize sizeHint() const override { return {320, 300}; }

protected:
    std::optional<Figure> draw() override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void layOut();
    std::optional<Link> cellFor(int key) const;

    std::shared_ptr<const Frame> frame_;
    std::shared_ptr<const Pruned> cells_;
    std::optional<MatrixLayout> layout_;
    Lettering lettering_;
    MatrixMarks marks_;
    std::optional<Link> lastCell_; // the cell that the arrow keys move from
};

} // namespace lambent
