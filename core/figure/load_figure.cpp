#include "core/figure/load_figure.h"

#include "core/draw/strip_cutter.h"
#include "core/figure/logic_text.h"

namespace lambent {

std::vector<int> loadOf(const Frame& frame, const Links& links) {
    const std::vector<AtomId> partners = partnersOf(links, frame.atomCount());
    std::vector<bool> heard(partners.size());
    std::vector<NodeId> formulas = frame.sequent().antecedent;
    formulas.insert(formulas.begin(), frame.goal());
    std::vector<int> load;
    int open = 0;
    for (const NodeId formula : formulas) {
        for (AtomId atom = frame[formula].atoms.first; atom <= frame[formula].atoms.last; ++atom) {
            open += heard[partners[atom]] ? -1 : 1;
            heard[atom] = true;
        }
        load.push_back(open);
    }
    return load;
}

Figure loadFigure(const Frame& frame, const Links& links, const Measure& measure) {
    return loadFigureWithin(frame, links, Box::far, measure);
}

Figure loadFigureWithin(const Frame& frame, const Links& links, double width, const Measure& measure) {
    constexpr double tallest = 170;
    const std::vector<int> load = loadOf(frame, links);
    const int most = std::max(1, std::ranges::max(load));
    const double rise = std::min(26.0, tallest / most);
    Figure figure;
    Figure axis;
    Stroke line{.pen = Pen::Axiom, .ink = Ink::Accent};
    double right = 0;
    for (std::size_t i = 0; i < load.size(); ++i) {
        Label word = labelAt(i == 0 ? prose("(start)") : wordText(frame.sequent(), i - 1), Role::Word, {}, measure);
        const double pitch = std::max(44.0, word.width + 16);
        const Point point{right + pitch / 2, -rise * load[i]};
        word.plate.box = word.box().moved({point.x, 20});
        figure.labels.push_back(inked(std::move(word), i == 0 ? Ink::Muted : Ink::Main));
        figure.plates.push_back({Box::around(point, 7, 7), 3.5, Ink::Accent});
        line.points.push_back(point);
        right += pitch;
    }
    for (int level = 0, step = static_cast<int>(std::ceil(18 / rise)); level <= most; level += step) {
        figure.strokes.push_back(
            {{{0, -rise * level}, {right, -rise * level}}, Pen::Rule, level == 0 ? Ink::Main : Ink::Faint});
        axis.labels.push_back(
            labelAt(symbols(std::to_string(level)), Role::Note, {-8, -rise * level}, measure, Align::Right));
    }
    axis.labels.push_back(labelAt(prose("open links"), Role::Note, {-16, -rise * most - 20}, measure, Align::Left));
    if (line.points.size() > 1)
        figure.strokes.push_back(std::move(line));
    if (right - axis.bounds().left > width)
        return StripCutter(figure, {.width = width, .heading = axis, .letters = false}, measure).cut(figure);
    figure.add(std::move(axis));
    return figure;
}

} // namespace lambent
