#include "core/draw/figure.h"

#include <ranges>

namespace lambent {
namespace {

double distanceToSegment(Point p, Point a, Point b) {
    const Point along = b - a;
    const double squared = along.x * along.x + along.y * along.y;
    const double share = squared == 0 ? 0 : ((p.x - a.x) * along.x + (p.y - a.y) * along.y) / squared;
    return (p - mix(a, b, std::clamp(share, 0.0, 1.0))).length();
}

Point onCurve(const Point* p, double t) {
    const Point middle = mix(p[1], p[2], t);
    return mix(mix(mix(p[0], p[1], t), middle, t), mix(middle, mix(p[2], p[3], t), t), t);
}

/// Visits the ends of short chords along cubic pieces.
template <class Visit>
void forEachChord(const std::vector<Point>& curves, const Visit& visit) {
    constexpr int chords = 8;
    for (std::size_t i = 0; i + 3 < curves.size(); i += 3)
        for (int k = 0; k < chords; ++k)
            visit(onCurve(&curves[i], 1.0 * k / chords), onCurve(&curves[i], (k + 1.0) / chords));
}

} // namespace

PenStyle styleOf(Pen pen) {
    switch (pen) {
    case Pen::Tensor: return {1.1};
    case Pen::Par: return {1.6, 0, 4};
    case Pen::Axiom: return {1.6};
    case Pen::Proposed: return {1.4, 5, 4};
    case Pen::Rule: return {0.8};
    case Pen::Strong: return {2.8};
    case Pen::Halo: return {8};
    case Pen::StrongDashed: return {2.4, 5, 5.5};
    }
    return {};
}

int sizeOf(Role role) {
    switch (role) {
    case Role::Atom:
    case Role::Formula: return 18;
    case Role::Word: return 16;
    case Role::Connective:
    case Role::Note: return 14;
    case Role::Badge: return 13;
    }
    return 0;
}

Box Stroke::bounds() const {
    Box box;
    const auto include = [&](Point point) { box = box.united(Box::around(point, 0, 0)); };
    if (curved)
        forEachChord(points, [&](Point a, Point b) { include(a), include(b); });
    else
        std::ranges::for_each(points, include);
    const double margin = std::max(styleOf(pen).width / 2, arrow ? 4.0 : 0.0);
    return box.grown(margin, margin);
}

std::vector<Point> Stroke::curves() const {
    if (curved)
        return points;
    std::vector<Point> result{points.front()};
    const auto lineTo = [&](Point end) {
        const Point start = result.back();
        result.insert(result.end(), {mix(start, end, 1.0 / 3), mix(start, end, 2.0 / 3), end});
    };
    for (std::size_t i = 1; i < points.size(); ++i) {
        if (radius == 0 || i + 1 == points.size()) {
            lineTo(points[i]);
            continue;
        }
        constexpr double circular = 0.5523;
        const Point in = towards(points[i], points[i - 1], radius);
        const Point out = towards(points[i], points[i + 1], radius);
        lineTo(in);
        result.insert(result.end(), {mix(in, points[i], circular), mix(out, points[i], circular), out});
    }
    return result;
}

std::vector<Point> Stroke::polyline() const {
    if (!curved && radius == 0)
        return points;
    std::vector<Point> result{points.front()};
    forEachChord(curves(), [&](Point, Point end) { result.push_back(end); });
    return result;
}

std::array<Point, 4> Stroke::arrowhead() const {
    constexpr double length = 8;
    const std::vector<Point> course = curves();
    const Point tip = course.back();
    Point behind = course.front();
    forEachChord(course, [&](Point a, Point) { behind = (a - tip).length() >= length * 0.7 ? a : behind; });
    const Point base = towards(tip, behind, length);
    const Point side = Point{base.y - tip.y, tip.x - base.x} * 0.4;
    return {tip, base + side, mix(tip, base, 0.72), base - side};
}

Point Label::anchor() const {
    if (turned)
        return box().north();
    const Point centre = box().centre();
    return {align == Align::Left ? box().left : align == Align::Right ? box().right : centre.x, centre.y};
}

Point Label::origin() const {
    if (turned)
        return anchor() + Point{0.25 * sizeOf(role), width};
    const double before = align == Align::Left ? 0 : align == Align::Right ? width : width / 2;
    return anchor() + Point{-before, 0.25 * sizeOf(role)};
}

Label labelAt(Text text, Role role, Point at, const Measure& measure, Align align) {
    Label label{.text = std::move(text), .role = role, .align = align};
    label.width = typeset(label.text, sizeOf(role), measure);
    const double shift = align == Align::Left ? 1 : align == Align::Right ? -1 : 0;
    label.plate.box = Box::around(at + Point{shift * label.width / 2, 0}, label.width, 1.4 * sizeOf(role));
    return label;
}

Label turnedLabelAt(Text text, Role role, Point top, const Measure& measure) {
    Label label = labelAt(std::move(text), role, {}, measure);
    label.plate.box = Box::around(top + Point{0, label.width / 2}, sizeOf(role), label.width);
    label.turned = true;
    return label;
}

Label moved(Label label, Point by) {
    label.plate.box = label.box().moved(by);
    return label;
}

Label inked(Label label, Ink ink) {
    label.ink = ink;
    return label;
}

Box Figure::bounds() const {
    Box box;
    for (const Plate& plate : plates)
        box = box.united(plate.box);
    for (const Stroke& stroke : strokes)
        box = box.united(stroke.bounds());
    for (const Label& label : labels)
        box = box.united(label.box());
    return box;
}

void Figure::add(Figure other, Point offset) {
    for (Plate& plate : other.plates) {
        plate.box = plate.box.moved(offset);
        plates.push_back(plate);
    }
    for (Stroke& stroke : other.strokes) {
        for (Point& point : stroke.points)
            point = point + offset;
        strokes.push_back(std::move(stroke));
    }
    for (Label& label : other.labels) {
        label.plate.box = label.box().moved(offset);
        labels.push_back(std::move(label));
    }
}

Tag Figure::tagAt(Point point, double reach) const {
    for (const Label& label : labels | std::views::reverse)
        if (label.plate.tag && label.box().contains(point))
            return label.plate.tag;
    Tag nearest;
    const auto consider = [&](Tag tag, double distance) {
        if (distance <= reach) {
            reach = distance;
            nearest = tag;
        }
    };
    for (const Stroke& stroke : strokes)
        if (stroke.tag && stroke.bounds().grown(reach, reach).contains(point))
            forEachChord(stroke.curves(),
                         [&](Point a, Point b) { consider(stroke.tag, distanceToSegment(point, a, b)); });
    for (const Label& label : labels) {
        const Box& box = label.box();
        const Point edge{std::clamp(point.x, box.left, box.right), std::clamp(point.y, box.top, box.bottom)};
        if (label.plate.tag)
            consider(label.plate.tag, (point - edge).length());
    }
    for (const Plate& plate : plates | std::views::reverse)
        if (!nearest && plate.box.contains(point))
            nearest = plate.tag;
    return nearest;
}

Box Figure::boundsOf(Tag tag) const {
    Box box;
    for (const Plate& plate : plates)
        box = plate.tag == tag ? box.united(plate.box) : box;
    for (const Stroke& stroke : strokes)
        box = stroke.tag == tag ? box.united(stroke.bounds()) : box;
    for (const Label& label : labels)
        box = label.plate.tag == tag ? box.united(label.box()) : box;
    return box;
}

Box Figure::standingOut() const {
    Box box;
    for (const Stroke& stroke : strokes)
        if ((stroke.pen == Pen::Halo && stroke.ink != Ink::Paper) || stroke.ink == Ink::Blame)
            box = box.united(stroke.bounds());
    for (const Plate& plate : plates)
        if (plate.fill == Ink::AccentWash || plate.fill == Ink::BlameWash)
            box = box.united(plate.box);
    return box;
}

void addCaption(Figure& figure, const Text& text, Role role, const Measure& measure) {
    addCaptionWithin(figure, text, role, Box::far, measure);
}

void addCaptionWithin(Figure& figure, const Text& text, Role role, double most, const Measure& measure) {
    constexpr double narrowest = 420;
    const Box box = figure.bounds();
    Point at = box.south() + Point{0, 8.0 + sizeOf(role)};
    for (Text& line : wrapped(text, sizeOf(role), std::min(std::max(box.width(), narrowest), most), measure)) {
        figure.labels.push_back(labelAt(std::move(line), role, at, measure));
        at.y += 1.4 * sizeOf(role);
    }
}

Stroke archBetween(Point from, Point to, double top) {
    constexpr double roundest = 26;
    return {.points = {from, {from.x, top}, {to.x, top}, to},
            .radius = std::min({std::abs(to.x - from.x) / 2, from.y - top, to.y - top, roundest})};
}

} // namespace lambent
