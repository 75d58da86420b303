#pragma once

#include "core/engines/replay.h"
#include "views/figure_view.h"

namespace lambent {

/// The state of an engine at one step. It draws only what is in view.
class ReplayView : public FigureView {
    Q_OBJECT

public:
    explicit ReplayView(QWidget* parent = nullptr);

    /// Without a replay it shows its placeholder.
    void present(std::shared_ptr<const Replay> replay, const Replay::Scene& scene);

signals:
    /// The arrow keys: so many steps on, and so many items on.
    void stepped(int by);
    void browsed(int by);

protected:
    std::optional<Figure> draw() override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    std::shared_ptr<const Replay> replay_;
    Replay::Scene scene_;
};

} // namespace lambent
