#include "views/replay_view.h"

#include "core/engines/word_edge.h"
#include "views/controls.h"
#include "views/paint/fonts.h"
#include "views/paint/painting.h"
#include "views/theme.h"

#include <QKeyEvent>
#include <QPainter>

namespace lambent {

class ReplayView::Ruler : public QWidget {
public:
    explicit Ruler(ReplayView& view) : QWidget(&view), view_(&view) {
        setAccessibleName(ReplayView::tr("The words under the chart"));
        hide();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.fillRect(rect(), qColour(Ink::Paper, paletteOf(*this)));
        Replay::Scene scene = view_->sceneInView();
        scene.scale /= textScale();
        painter.scale(textScale(), textScale());
        if (view_->replay_)
            paintFigure(painter, view_->replay_->ruler(scene, measureText), paletteOf(*this),
                        {0, 0, 1.0 * width(), 1.0 * height()});
    }

private:
    const ReplayView* view_;
};

ReplayView::ReplayView(QWidget* parent) : FigureView(tr("State of the engine"), parent), ruler_(new Ruler(*this)) {
    setMinimumSize(200, 60);
    connect(this, &FigureView::moved, this, [this] {
        if (scene_.compact)
            redraw();
        ruler_->update();
    });
    followFont(*this, [this] { placeRuler(); });
}

void ReplayView::placeRuler() {
    const int height =
        replay_ && replay_->hasCells() && scene_.compact ? static_cast<int>(rulerHeight * textScale()) : 0;
    if (viewportMargins().bottom() != height)
        setViewportMargins(0, 0, 0, height);
    ruler_->setGeometry(0, viewport()->height(), viewport()->width(), height);
    ruler_->setVisible(height > 0);
    ruler_->update();
}

void ReplayView::resizeEvent(QResizeEvent* event) {
    FigureView::resizeEvent(event);
    placeRuler();
}

Replay::Scene ReplayView::sceneInView() const {
    Replay::Scene scene = scene_;
    scene.window = visibleBox();
    scene.scale = scale();
    scene.stretch = stretch_;
    return scene;
}

/// A triangle in a low view is drawn wider, so that its words have the whole width.
void ReplayView::rearrange() {
    constexpr double widest = 3;
    if (!replay_ || ruler_->isHidden() || !isFitting())
        return;
    stretch_ = 1;
    const Box usual = replay_->extent(sceneInView(), measureText);
    const double scale = std::min(roomInPixels().y / usual.height(), textScale());
    stretch_ = std::clamp(roomInPixels().x / (scale * usual.width()), 1.0, scale < 0.7 ? widest : 1.0);
    setExtent(replay_->extent(sceneInView(), measureText));
    redraw();
}

void ReplayView::present(std::shared_ptr<const Replay> replay, const Replay::Scene& scene) {
    const bool pointing =
        replay == replay_ && scene.position == scene_.position && scene.selected == scene_.selected;
    const bool anew = replay != replay_ || scene.compact != scene_.compact;
    replay_ = std::move(replay);
    scene_ = scene;
    redraw();
    placeRuler();
    if (anew) {
        stretch_ = 1;
        const bool listing = replay_ && replay_->isListing();
        setAlignment(listing              ? Qt::AlignTop | Qt::AlignLeft
                     : ruler_->isHidden() ? Qt::AlignCenter
                                          : Qt::AlignHCenter | Qt::AlignBottom);
        setFitRange(scene.compact ? 0.001 : listing ? 0.9 : 0.62, listing ? 1 : 1.2);
        setExtent(replay_ ? replay_->extent(sceneInView(), measureText) : Box());
        resumeFitting();
        reveal(Box::around({extent().left, extent().bottom}, 1, 20));
    }
    if (!replay_ || scene.compact || (pointing && !anew)) // nothing may move under the pointer
        return;
    setExtent(replay_->isListing() ? figure().bounds() : extent().united(figure().bounds()));
    reveal(figure().standingOut().grown(20, 20));
}

std::optional<Figure> ReplayView::draw() {
    return replay_ ? replay_->state(sceneInView(), measureText) : Figure();
}

Figure ReplayView::overlay() {
    return replay_ ? replay_->overlay(sceneInView(), measureText) : Figure();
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
