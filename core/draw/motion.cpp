#include "core/draw/motion.h"

#include <map>
#include <tuple>

namespace lambent {
namespace {

using ShapeKey = std::tuple<Tag::Kind, int, int, std::string, std::size_t>;

Tag& tagOfShape(Stroke& stroke) {
    return stroke.tag;
}
Tag& tagOfShape(Label& label) {
    return label.plate.tag;
}

/// A shape without a tag or a name is known by its place.
ShapeKey shapeKey(Tag tag, const std::string& names, Point place, std::size_t kind) {
    if (tag)
        return {tag.kind, tag.first, tag.second, {}, kind};
    return {tag.kind, names.empty() ? static_cast<int>(place.x) : 0, names.empty() ? static_cast<int>(place.y) : 0,
            names, kind};
}
ShapeKey keyOfShape(const Stroke& stroke) {
    return shapeKey(stroke.tag, stroke.from + stroke.to, stroke.points.front(),
                    2 * stroke.points.size() + (stroke.pen == Pen::Halo ? 1 : 0));
}
ShapeKey keyOfShape(const Label& label) {
    return shapeKey(label.plate.tag, label.name, label.box().centre(), static_cast<std::size_t>(label.role));
}

Stroke slid(const Stroke& from, Stroke to, double share) {
    for (std::size_t at = 0; at < to.points.size(); ++at)
        to.points[at] = mix(from.points[at], to.points[at], share);
    to.radius = from.radius + (to.radius - from.radius) * share;
    return to;
}
Label slid(const Label& from, Label to, double share) {
    const Point back = (from.box().centre() - to.box().centre()) * (1 - share);
    return moved(std::move(to), back);
}

Stroke faded(Stroke stroke, double strength) {
    stroke.weight *= strength;
    return stroke;
}
Label faded(Label label, double strength) {
    const auto paler = [&](Ink ink) {
        return ink == Ink::None || ink == Ink::Paper || strength > 0.75 ? ink
               : strength > 0.5                                         ? Ink::Muted
               : strength > 0.25                                        ? Ink::Faint
                                                                        : Ink::Wash;
    };
    label.ink = paler(label.ink);
    label.plate.border = paler(label.plate.border);
    label.plate.fill = strength > 0.5 ? label.plate.fill : Ink::None;
    return label;
}

template <class Shape>
std::vector<Shape> shapesBetween(const std::vector<Shape>& from, const std::vector<Shape>& to, double share,
                                 const Heirs& heirs) {
    std::multimap<ShapeKey, std::size_t> targets;
    for (std::size_t at = 0; at < to.size(); ++at)
        targets.emplace(keyOfShape(to[at]), at);
    std::vector<bool> reached(to.size());
    std::vector<Shape> shapes;
    // Of the shapes with one key, such as the two stubs of a link, each goes to the next one that is not reached
    // yet.
    const auto slide = [&](const Shape& shape) {
        auto [target, end] = targets.equal_range(keyOfShape(shape));
        if (target == end)
            return false;
        while (reached[target->second] && std::next(target) != end)
            ++target;
        reached[target->second] = true;
        shapes.push_back(slid(shape, to[target->second], share));
        return true;
    };
    for (const Shape& shape : from) {
        bool goesOn = slide(shape);
        for (const auto& [old, heir] : heirs) {
            if (Shape renamed = shape; tagOfShape(renamed) == old) {
                tagOfShape(renamed) = heir;
                goesOn = slide(renamed) || goesOn;
            }
        }
        if (!goesOn && share < 0.95)
            shapes.push_back(faded(shape, 1 - share));
    }
    for (std::size_t at = 0; at < to.size(); ++at)
        if (!reached[at] && share > 0.05)
            shapes.push_back(faded(to[at], share));
    return shapes;
}

} // namespace

Figure between(const Figure& from, const Figure& to, double share, const Heirs& heirs) {
    if (share <= 0 || share >= 1)
        return share <= 0 ? from : to;
    return {share < 0.5 ? from.plates : to.plates, shapesBetween(from.strokes, to.strokes, share, heirs),
            shapesBetween(from.labels, to.labels, share, heirs)};
}

} // namespace lambent
