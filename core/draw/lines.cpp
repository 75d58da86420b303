#include "core/draw/lines.h"

namespace lambent {
namespace {

/// The costs that bestStarts() minimises: for each line, for its empty space, and for what each break cuts.
constexpr double costOfLine = 1000;
constexpr double costOfEmptyLine = 100; // a line pays this times the square of the share that it leaves empty
constexpr double costOfCutArc = 5;
constexpr double costOfCutGlue = 5000;

std::vector<int> bestStarts(const std::vector<Slot>& slots, double gap, double width) {
    const int count = static_cast<int>(slots.size());
    std::vector<double> costs(slots.size() + 1, Box::far); // by n: the least cost of the first n slots
    std::vector<int> lastStart(costs.size());
    costs[0] = 0;
    for (int end = 1; end <= count; ++end) {
        const Slot& last = slots[end - 1];
        const double cut = end == count ? 0 : costOfCutArc * last.crossing + (last.glued ? costOfCutGlue : 0);
        double used = -gap;
        for (int start = end - 1; start >= 0; --start) {
            used += gap + slots[start].width;
            if (used > width && start + 1 < end) // a slot that is too wide by itself has to stick out
                break;
            const double empty = std::max(0.0, 1 - used / width);
            const double cost = costs[start] + costOfLine + costOfEmptyLine * empty * empty + cut;
            if (cost < costs[end]) {
                costs[end] = cost;
                lastStart[end] = start;
            }
        }
    }
    std::vector<int> starts{count};
    while (starts.back() > 0)
        starts.push_back(lastStart[starts.back()]);
    std::ranges::reverse(starts);
    return starts;
}

} // namespace

LinePlan planLines(const std::vector<Slot>& slots, double gap, std::optional<double> width, double margin) {
    const auto widthOf = [&](int start, int end) {
        double sum = gap * (end - start - 1);
        for (int slot = start; slot < end; ++slot)
            sum += slots[slot].width;
        return sum;
    };
    const int count = static_cast<int>(slots.size());
    LinePlan plan{.starts = !width || widthOf(0, count) <= *width
                                ? std::vector{0, count}
                                : bestStarts(slots, gap, std::max(*width - 2 * margin, 1.0))};
    for (int line = 0; line < plan.lineCount(); ++line)
        plan.width = std::max(plan.width, widthOf(plan.starts[line], plan.starts[line + 1]));
    for (int line = 0; line < plan.lineCount(); ++line) {
        const int start = plan.starts[line];
        const int end = plan.starts[line + 1];
        const double spare = (plan.width - widthOf(start, end)) / std::max(1, end - start - 1);
        double x = 0;
        for (int slot = start; slot < end; ++slot) {
            plan.lineOf.push_back(line);
            plan.lefts.push_back(x);
            x += slots[slot].width + gap + std::min(spare, 1.5 * gap);
        }
    }
    return plan;
}

Figure stacked(std::vector<FigureLine> lines) {
    if (lines.empty())
        return {};
    Figure all = std::move(lines.front().figure);
    double y = 0;
    for (std::size_t line = 1; line < lines.size(); ++line) {
        y += lines[line - 1].depth + lineGap + lines[line].height;
        all.add(std::move(lines[line].figure), {0, y});
    }
    return all;
}

Figure inRows(std::vector<Figure> figures, double width, Point gap) {
    Figure all;
    Point at;
    double bottom = 0;
    for (Figure& figure : figures) {
        const Box box = figure.bounds();
        if (box.empty())
            continue;
        if (at.x > 0 && at.x + box.width() > width)
            at = {0, bottom + gap.y};
        all.add(std::move(figure), at - Point{box.left, box.top});
        bottom = std::max(bottom, at.y + box.height());
        at.x += box.width() + gap.x;
    }
    return all;
}

Figure packed(std::vector<Figure> figures, double width, Point gap) {
    Figure all;
    std::vector<Box> taken; // the figures placed so far, each with its gap
    double top = 0;
    for (Figure& figure : figures) {
        const Box box = figure.bounds();
        const auto placeAt = [&](double x) {
            Point place{x, top};
            for (const Box& other : taken)
                if (other.left < x + box.width() + gap.x && x < other.right)
                    place.y = std::max(place.y, other.bottom);
            return place;
        };
        Point best = placeAt(0);
        for (const Box& other : taken)
            if (const Point place = placeAt(other.right); place.x + box.width() <= width && place.y < best.y)
                best = place;
        all.add(std::move(figure), best - Point{box.left, box.top});
        top = best.y;
        std::erase_if(taken, [&](const Box& other) { return other.bottom < top; });
        taken.push_back({best.x, best.y, best.x + box.width() + gap.x, best.y + box.height() + gap.y});
    }
    return all;
}

} // namespace lambent
