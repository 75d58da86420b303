#include "views/replay_view.h"

#include "views/paint/fonts.h"

#include <QKeyEvent>

namespace lambent {

ReplayView::ReplayView(QWidget* parent) : FigureView(tr("State of the engine"), parent) {
    setMinimumSize(200, 60);
    connect(this, &FigureView::moved, this, [this] {
        if (scene_.compact)
            redraw();
    });
}

void ReplayView::present(std::shared_ptr<const Replay> replay, const Replay::Scene& scene) {
    const bool anew = replay != replay_ || scene.compact != scene_.compact;
    replay_ = std::move(replay);
    scene_ = scene;
    redraw();
    if (anew) {
        const bool listing = replay_ && replay_->isListing();
        setAlignment(listing ? Qt::AlignTop | Qt::AlignLeft : Qt::AlignCenter);
        setFitRange(scene.compact ? 0.001 : listing ? 0.9 : 0.62, listing ? 1 : 1.2);
        setExtent(replay_ ? replay_->extent(scene_, measureText) : Box());
        resumeFitting();
        reveal(Box::around({extent().left, extent().bottom}, 1, 20));
    }
    if (!replay_ || scene.compact)
        return;
    setExtent(replay_->isListing() ? figure().bounds() : extent().united(figure().bounds()));
    reveal(figure().standingOut().grown(20, 20));
}

std::optional<Figure> ReplayView::draw() {
    scene_.window = visibleBox();
    scene_.scale = scale();
    return replay_ ? replay_->state(scene_, measureText) : Figure();
}

void ReplayView::keyPressEvent(QKeyEvent* event) {
    constexpr int all = std::numeric_limits<int>::max();
    switch (isPlain(*event) ? event->key() : 0) {
    case Qt::Key_Left: emit stepped(-1); break;
    case Qt::Key_Right: emit stepped(1); break;
    case Qt::Key_Home: emit stepped(-all); break;
    case Qt::Key_End: emit stepped(all); break;
    case Qt::Key_Up: emit browsed(1); break;
    case Qt::Key_Down: emit browsed(-1); break;
    default: FigureView::keyPressEvent(event);
    }
}

} // namespace lambent
