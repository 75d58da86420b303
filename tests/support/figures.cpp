#include "tests/support/figures.h"

#include "core/support/text.h"

namespace lambent::test {
namespace {

bool cross(Point a, Point b, Point c, Point d) {
    const auto side = [](Point from, Point to, Point p) {
        return (to.x - from.x) * (p.y - from.y) - (to.y - from.y) * (p.x - from.x);
    };
    constexpr double clearly = -1e-6;
    return side(a, b, c) * side(a, b, d) < clearly && side(c, d, a) * side(c, d, b) < clearly;
}

bool cross(const std::vector<Point>& a, const std::vector<Point>& b) {
    for (std::size_t i = 3; i < a.size(); i += 3)
        for (std::size_t j = 3; j < b.size(); j += 3)
            if (cross(a[i - 3], a[i], b[j - 3], b[j]))
                return true;
    return false;
}

} // namespace

double roughWidth(Face /*face*/, std::string_view text) {
    return 0.52 * static_cast<double>(decodeUtf8(text).size());
}

std::string overlapIn(const Figure& figure) {
    const auto inked = [](const Label& label) { return label.box().grown(-0.5, -3); };
    for (auto a = figure.labels.begin(); a != figure.labels.end(); ++a)
        for (auto b = figure.labels.begin(); b != a; ++b)
            if (inked(*a).meets(inked(*b)))
                return toString(a->text) + " and " + toString(b->text);
    return {};
}

std::string linkThroughLabelIn(const Figure& figure) {
    for (const Stroke& stroke : figure.strokes) {
        if (stroke.tag.kind != Tag::Kind::Link || stroke.pen == Pen::Halo)
            continue;
        const std::vector<Point> course = stroke.polyline();
        for (const Label& label : figure.labels) {
            const Box ink = label.box().grown(-0.5, -0.5);
            for (std::size_t i = 1; i < course.size() && ink.meets(stroke.bounds()); ++i)
                if (ink.meets(Box::around(course[i - 1], 0.1, 0.1).united(Box::around(course[i], 0.1, 0.1))))
                    return toString(stroke.tag.asLink()) + " through " + toString(label.text);
        }
    }
    return {};
}

int crossingsIn(const Figure& figure) {
    int crossings = 0;
    for (auto a = figure.strokes.begin(); a != figure.strokes.end(); ++a)
        for (auto b = figure.strokes.begin(); b != a; ++b)
            crossings += a->bounds().meets(b->bounds()) && cross(a->curves(), b->curves()) ? 1 : 0;
    return crossings;
}

} // namespace lambent::test
