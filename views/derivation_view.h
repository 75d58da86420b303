#pragma once

#include "views/figure_view.h"

namespace lambent {

/// Shows a derivation whose steps can be selected by a click or the arrow keys. A selection emits activated().
class DerivationView : public FigureView {
    Q_OBJECT

public:
    explicit DerivationView(QWidget* parent = nullptr);

    /// Shows the figure scrolled to its top if it is a `list`, and otherwise to the tree's conclusion.
    void present(Figure figure, bool list);
    void setSelected(int item);
    /// The widest figure that can be read without scrolling.
    double widthInView() const;

protected:
    std::optional<Figure> draw() override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Each selectable place: a conclusion, or a whole line.
    std::vector<Plate> places() const;

    Figure plain_;
    int selected_ = -1;
};

} // namespace lambent
