#include "core/engines/chart_dots.h"

#include "core/engines/word_edge.h"

#include <algorithm>
#include <cmath>

namespace lambent {

DotTriangle::DotTriangle(const Frame& frame, double width, double height, const Measure& measure)
    : width_(std::max(width - 2, sizeOf(Role::Word) * (frame.sequent().antecedent.size() + 1.1))),
      pitch_(width_ / (frame.atomCount() + 1)) {
    base_ = wordsUnderAtoms(frame, pitch_, width_, measure);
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
