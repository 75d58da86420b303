#include "core/draw/strip_cutter.h"

#include "core/draw/arcs.h"

namespace lambent {
namespace {

Point atX(Point a, Point b, double x) {
    return mix(a, b, (x - a.x) / (b.x - a.x));
}

/// The parts of a stroke between two values of x.
std::vector<Stroke> clipped(const Stroke& stroke, double from, double to) {
    const Box box = stroke.bounds();
    if (box.right < from || box.left > to)
        return {};
    if (std::ranges::all_of(stroke.points, [&](Point point) { return from <= point.x && point.x < to; }))
        return {stroke};
    const std::vector<Point> course = stroke.polyline();
    std::vector<Stroke> parts;
    for (std::size_t i = 1; i < course.size(); ++i) {
        const Point a = course[i - 1];
        const Point b = course[i];
        if (std::max(a.x, b.x) <= from || std::min(a.x, b.x) >= to)
            continue;
        const auto within = [&](Point end) {
            return end.x < from ? atX(a, b, from) : end.x > to ? atX(a, b, to) : end;
        };
        if (parts.empty() || parts.back().points.back() != a)
            parts.push_back({.points = {within(a)}, .pen = stroke.pen, .ink = stroke.ink, .tag = stroke.tag});
        parts.back().points.push_back(within(b));
        parts.back().arrow = stroke.arrow && parts.back().points.back() == course.back();
    }
    return parts;
}

/// The x between `from` and `to` at which a cut harms the figure least. Of equal places, the rightmost wins.
double bestCut(const Figure& figure, double from, double to) {
    constexpr double step = 2;
    std::vector<double> changes(static_cast<std::size_t>((to - from) / step) + 2); // cost differences
    const auto charge = [&](const Box& box, double cost) {
        const auto placeOf = [&](double x) {
            return static_cast<std::size_t>(std::clamp(std::ceil((x - from) / step), 0.0, changes.size() - 1.0));
        };
        changes[placeOf(box.left)] += cost;
        changes[placeOf(std::max(box.left, box.right))] -= cost;
    };
    for (const Label& label : figure.labels)
        charge(label.box().grown(1, 0), 1000);
    for (const Plate& plate : figure.plates)
        charge(plate.box.grown(-step / 2, 0), 20);
    for (const Stroke& stroke : figure.strokes)
        charge(stroke.bounds(), 3);
    double best = to;
    double least = Box::far;
    double cost = 0;
    for (std::size_t place = 0; place + 1 < changes.size(); ++place) {
        cost += changes[place] - 0.1;
        if (cost < least) {
            least = cost;
            best = from + step * place;
        }
    }
    return best;
}

} // namespace

StripCutter::StripCutter(const Figure& whole, Setting setting, Measure measure)
    : setting_(std::move(setting)), measure_(std::move(measure)) {
    constexpr double gap = 22;
    constexpr double narrowest = 80;
    const Box all = whole.bounds();
    const Box heading = setting_.heading.bounds();
    const double margins =
        (heading.empty() ? 0 : all.left - heading.left) + (setting_.letters ? 2 * stubMargin : 0);
    const double width = std::max(narrowest, setting_.width - margins);
    double top = all.top;
    double left = all.left;
    while (left < all.right) {
        // The width if the rest were cut evenly.
        const double even = (all.right - left) / std::ceil((all.right - left) / width);
        const double right = left + width >= all.right
                                 ? Box::far
                                 : bestCut(whole, left + 0.7 * even, left + std::min(width, 1.2 * even));
        Strip strip{strips_.empty() ? -Box::far : left, right};
        const Box held = partOf(whole, strip).bounds();
        strip.held = held.empty() ? Box{left, all.top, left, all.top} : held;
        strip.held.top -= setting_.headroom;
        strip.shift = {all.left - left, top - strip.held.top};
        top += strip.held.height() + gap;
        strips_.push_back(strip);
        left = right;
        bounds_ = bounds_.united(strip.held.moved(strip.shift));
    }
    bounds_ = bounds_.united(cut(whole).bounds());
}

Figure StripCutter::partOf(const Figure& figure, const Strip& strip) const {
    Figure part;
    const auto holds = [&](const Box& box) { return strip.from <= box.centre().x && box.centre().x < strip.to; };
    std::ranges::copy_if(figure.plates, std::back_inserter(part.plates), holds, &Plate::box);
    std::ranges::copy_if(figure.labels, std::back_inserter(part.labels), holds, &Label::box);
    for (const Stroke& stroke : figure.strokes)
        std::ranges::move(clipped(stroke, strip.from, strip.to), std::back_inserter(part.strokes));
    return part;
}

/// Puts a letter at both ends of each cut in a stroke. A stroke keeps its letter from strip to strip. Where strokes
/// are too close for two letters, one goes without.
void StripCutter::addLetters(const Figure& figure, Figure& result) const {
    std::size_t given = 0;
    for (const Stroke& stroke : figure.strokes) {
        const std::size_t before = result.labels.size();
        for (std::size_t at = 1; at < strips_.size() && stroke.pen != Pen::Halo; ++at) {
            const double x = strips_[at].from;
            for (const Stroke& part : clipped(stroke, x, strips_[at].to)) {
                const Point end =
                    part.points.front().x < part.points.back().x ? part.points.front() : part.points.back();
                if (std::abs(end.x - x) > 0.01)
                    continue;
                const std::array pair{stubLabel(stubLetter(given), end + strips_[at - 1].shift, false, measure_),
                                      stubLabel(stubLetter(given), end + strips_[at].shift, true, measure_)};
                if (std::ranges::none_of(result.labels, [&](const Label& label) {
                        return label.box().meets(pair[0].box()) || label.box().meets(pair[1].box());
                    }))
                    result.labels.insert(result.labels.end(),
                                         {inked(pair[0], stroke.ink), inked(pair[1], stroke.ink)});
            }
        }
        given += result.labels.size() > before ? 1 : 0;
    }
}

Figure StripCutter::cut(const Figure& figure) const {
    Figure result;
    for (const Strip& strip : strips_) {
        result.add(partOf(figure, strip), strip.shift);
        for (const Label& label : setting_.heading.labels)
            if (label.box().top < strip.held.bottom &&
                (&strip == &strips_.front() || label.box().bottom > strip.held.top))
                result.labels.push_back(moved(label, {0, strip.shift.y}));
    }
    if (setting_.letters)
        addLetters(figure, result);
    return result;
}

} // namespace lambent
