#pragma once

#include "core/figure/matrix_figure.h"
#include "views/figure_view.h"

#include <memory>

namespace lambent {

/// The matrices. It draws only the cells in view, so their number does not matter.
class MatrixView : public FigureView {
    Q_OBJECT

public:
    explicit MatrixView(QWidget* parent = nullptr);

    /// Without cells it shows its placeholder.
    void setCells(std::shared_ptr<const Frame> frame, std::shared_ptr<const Pruned> cells);
    void setMarks(MatrixMarks marks);
    const MatrixMarks& marks() const { return marks_; }
    bool showsWeights() const { return lettering_.weights; }
    void showWeights(bool shown);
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
    std::optional<Link> lastCell_; // where the keyboard goes on from
};

} // namespace lambent
