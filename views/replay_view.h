#pragma once

#include "core/engines/replay.h"
#include "views/figure_view.h"

namespace lambent {

/// The state of an engine at one step. It draws only what is in view. Under a triangle it has the words, which
/// keep their size and stay in view.
class ReplayView : public FigureView {
    Q_OBJECT

public:
    explicit ReplayView(QWidget* parent = nullptr);

    /// If `replay` is null, the view shows its placeholder.
    void present(std::shared_ptr<const Replay> replay, const Replay::Scene& scene);

signals:
    /// Requests from the keyboard to move `by` steps (Left, Right, Home, End) or `by` items (Up, Down).
    void stepped(int by);
    void browsed(int by);

protected:
    std::optional<Figure> draw() override;
    void rearrange() override;
    Figure overlay() override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Ruler;

    Replay::Scene sceneInView() const;
    void placeRuler();

    QWidget* ruler_;
    std::shared_ptr<const Replay> replay_;
    Replay::Scene scene_;
    double stretch_ = 1;
};

} // namespace lambent
