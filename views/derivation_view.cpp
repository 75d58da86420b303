#include "views/derivation_view.h"

#include "views/theme.h"

#include <QKeyEvent>

namespace lambent {
namespace {

constexpr double readableScale = 0.72;

} // namespace

DerivationView::DerivationView(QWidget* parent) : FigureView(tr("Derivation"), parent) {
    setFitRange(readableScale, 1.15);
}

void DerivationView::present(Figure figure, bool list) {
    plain_ = std::move(figure);
    setExtent(plain_.bounds().grown(6, 0));
    resumeFitting();
    redraw();
    if (!list && !plain_.labels.empty())
        reveal(plain_.labels.front().box().grown(40, 14));
}

double DerivationView::widthInView() const {
    return (width() - 60) / readableScale / textScale();
}

std::vector<Plate> DerivationView::places() const {
    std::vector<Plate> all = plain_.plates;
    for (const Label& label : plain_.labels)
        if (label.plate.tag.kind == Tag::Kind::Item && (label.role == Role::Formula || label.role == Role::Word))
            all.push_back(label.plate);
    return all;
}

void DerivationView::setSelected(int item) {
    selected_ = item;
    redraw();
    const std::vector<Plate> all = places();
    const auto isSelected = [&](const Plate& place) { return place.tag == Tag::item(item); };
    const auto first = std::ranges::find_if(all, isSelected);
    if (first != all.end() && std::ranges::none_of(all, [&](const Plate& place) {
            return isSelected(place) && visibleBox().contains(place.box.centre());
        }))
        reveal(first->box.grown(20, 30));
}

std::optional<Figure> DerivationView::draw() {
    Figure figure = plain_;
    for (const Plate& place : places())
        if (place.tag == Tag::item(selected_))
            figure.plates.push_back({place.box.grown(5, -0.5), 5, Ink::AccentWash, Ink::Accent, place.tag});
    for (Stroke& stroke : figure.strokes)
        stroke.ink = stroke.tag == Tag::item(selected_) ? Ink::Accent : stroke.ink;
    for (Label& label : figure.labels)
        label.ink = label.plate.tag == Tag::item(selected_) ? Ink::Accent : label.ink;
    return figure;
}

/// An arrow key selects the nearest step in its direction.
void DerivationView::keyPressEvent(QKeyEvent* event) {
    const int key = isPlain(*event) ? event->key() : 0;
    const std::vector<Plate> all = places();
    if (key < Qt::Key_Left || key > Qt::Key_Down || all.empty()) {
        FigureView::keyPressEvent(event);
        return;
    }
    const auto here = std::ranges::find(all, Tag::item(selected_), &Plate::tag);
    const auto distanceTo = [&](const Plate& place) {
        const Point way = place.box.centre() - here->box.centre();
        const bool sideways = key == Qt::Key_Left || key == Qt::Key_Right;
        const double ahead = (key == Qt::Key_Left || key == Qt::Key_Up ? -1 : 1) * (sideways ? way.x : way.y);
        return ahead < 1 || place.tag == here->tag ? Box::far : std::abs(way.x) + 20 * std::abs(way.y);
    };
    const auto next = here == all.end() ? all.begin() : std::ranges::min_element(all, {}, distanceTo);
    if (here == all.end() || distanceTo(*next) < Box::far)
        emit activated(next->tag);
}

} // namespace lambent
