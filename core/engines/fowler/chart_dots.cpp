#include "core/engines/fowler/chart_dots.h"

#include "core/figure/net_labels.h"

namespace lambent {
namespace {

/// Moves `places` as little as possible, so that they keep their order, are at least `pitch` apart, and lie between
/// `from` and `to` if they fit there.
std::vector<double> spreadOut(std::vector<double> places, double pitch, double from, double to) {
    /// A run of neighbouring places that are packed tightly and move together.
    struct Pool {
        double sum; // of each member's wanted place less `pitch` times its index
        int size;
    };
    std::vector<Pool> pools;
    for (std::size_t i = 0; i < places.size(); ++i) {
        Pool pool{places[i] - pitch * i, 1};
        for (; !pools.empty() && pools.back().sum / pools.back().size > pool.sum / pool.size; pools.pop_back())
            pool = {pool.sum + pools.back().sum, pool.size + pools.back().size};
        pools.push_back(pool);
    }
    const double latest = to - pitch * (places.size() - 1.0);
    std::size_t i = 0;
    for (const Pool& pool : pools)
        for (int member = 0; member < pool.size; ++member, ++i)
            places[i] = std::max(from, std::min(pool.sum / pool.size, latest)) + pitch * i;
    return places;
}

} // namespace

DotTriangle::DotTriangle(const Frame& frame, double width, double height, const Measure& measure)
    : width_(std::max(width - 2, sizeOf(Role::Word) * (frame.sequent().antecedent.size() + 1.1))),
      pitch_(width_ / (frame.atomCount() + 1)) {
    addWords(frame, measure);
    slope_ = std::clamp((height - base_.bounds().bottom - 2) / (width_ / 2), 0.55, 1.15);
    base_.strokes.push_back(tent({0, frame.atomCount() + 1}, Pen::Rule, Ink::Faint));
    constexpr double narrowestWithKey = 330;
    const double top = placeOf({0, frame.atomCount() + 1}).y + 10;
    for (int line = 0; line < 2 && width_ >= narrowestWithKey; ++line) {
        const Point at{4, top + 21 * line};
        base_.plates.push_back({Box::around(at, 6, 6), 3, line == 0 ? Ink::Accent : Ink::Faint});
        base_.labels.push_back(labelAt(prose(line == 0 ? "entry in use" : "other entry"), Role::Note,
                                       at + Point{10, 0}, measure, Align::Left));
    }
}

Point DotTriangle::placeOf(Span span) const {
    return {pitch_ * (span.first + span.last) / 2, -slope_ * pitch_ * (span.last - span.first) / 2};
}

Stroke DotTriangle::tent(Span span, Pen pen, Ink ink) const {
    return {{{pitch_ * span.first, 0}, placeOf(span), {pitch_ * span.last, 0}}, pen, ink};
}

/// A bar lies under the atoms of each word. The words stand under their bars, and are turned if they must be.
void DotTriangle::addWords(const Frame& frame, const Measure& measure) {
    std::vector<NodeId> roots = frame.sequent().antecedent;
    roots.push_back(frame.goal());
    std::vector<Label> words;
    std::vector<double> middles;
    bool level = true;
    for (const NodeId root : roots) {
        const Span atoms = frame[root].atoms;
        words.push_back(root == frame.goal() ? inked(labelAt(prose("goal"), Role::Word, {}, measure), Ink::Muted)
                                             : wordLabel(frame.sequent(), words.size(), measure));
        middles.push_back(placeOf(atoms).x);
        level = level && words.back().width + 4 <= pitch_ * atoms.size();
        base_.strokes.push_back(
            {{{pitch_ * (atoms.first - 0.3), 3}, {pitch_ * (atoms.last + 0.3), 3}}, Pen::Axiom});
    }
    const double size = sizeOf(Role::Word) + 0.01;
    const std::vector<double> places = spreadOut(middles, size, size / 2, width_ - size / 2);
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (level) {
            base_.labels.push_back(moved(words[i], {middles[i], 17}));
            continue;
        }
        base_.strokes.push_back({{{middles[i], 4}, {places[i], 13}}, Pen::Rule, Ink::Muted});
        base_.labels.push_back(
            inked(turnedLabelAt(words[i].text, Role::Word, {places[i], 16}, measure), words[i].ink));
    }
}

Figure DotTriangle::figure(const std::vector<Dot>& dots, const Links& links) const {
    Figure figure = base_;
    for (const Dot& dot : dots) {
        const double size =
            std::min({pitch_, 1.2 * slope_ * pitch_, 14.0}) * std::min(0.75, 0.45 + 0.075 * std::log2(dot.arcs));
        figure.plates.push_back({Box::around(placeOf(dot.span), size, size), size / 2, dot.ink});
    }
    for (const Link link : links)
        figure.strokes.push_back(tent({link.low, link.high}, Pen::Rule, Ink::Accent));
    return figure;
}

} // namespace lambent
