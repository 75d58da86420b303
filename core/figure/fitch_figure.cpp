#include "core/figure/proof_figure.h"

namespace lambent {

Figure fitchFigure(const std::vector<FitchLine>& lines, const Measure& measure) {
    constexpr double pitch = 27;
    Figure figure;
    double right = 0;
    int number = 0;
    std::vector<std::size_t> bars; // the strokes of the subderivations that are open
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const FitchLine& line = lines[i];
        const double y = pitch * i;
        const double x = fitchIndent * line.depth;
        if (!line.continues)
            figure.labels.push_back(
                labelAt(symbols(std::to_string(++number) + "."), Role::Formula, {-14, y}, measure, Align::Right));
        figure.labels.push_back(labelAt(
            line.text, Role::Formula, {x + (line.continues ? sizeOf(Role::Formula) : 0), y}, measure, Align::Left));
        right = std::max(right, figure.labels.back().box().right);
        bars.resize(static_cast<std::size_t>(line.depth - (line.opens ? 1 : 0)));
        if (line.opens) {
            bars.push_back(figure.strokes.size());
            figure.strokes.push_back({{{x - 8, y - pitch / 2 + 3}, {x - 8, y}}});
        }
        for (const std::size_t bar : bars)
            figure.strokes[bar].points[1].y = y + pitch / 2;
        if (line.closes)
            figure.strokes.push_back({{{x - 8, y + pitch / 2}, {figure.labels.back().box().right, y + pitch / 2}}});
    }
    for (std::size_t i = 0; i < lines.size(); ++i)
        if (!lines[i].reason.empty())
            figure.labels.push_back(
                labelAt(lines[i].reason, Role::Formula, {right + 36, pitch * i}, measure, Align::Left));
    const Box all = figure.bounds();
    for (std::size_t i = 0; i < lines.size(); ++i)
        figure.plates.push_back(
            {.box = {all.left, pitch * (i - 0.5), all.right, pitch * (i + 0.5)}, .tag = Tag::item(lines[i].node)});
    return figure;
}

} // namespace lambent
