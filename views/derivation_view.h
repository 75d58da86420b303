#pragma once

#include "views/figure_view.h"

namespace lambent {

/// A derivation whose steps can be selected, by a click or with the arrows. A selection is reported as activating.
class DerivationView : public FigureView {
    Q_OBJECT

public:
    explicit DerivationView(QWidget* parent = nullptr);

    /// A list is read from the top, and a tree from its conclusion.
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
