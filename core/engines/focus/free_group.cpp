#include "core/engines/focus/free_group.h"

namespace lambent::focus {
namespace {

/// Three shears by numbers that look random, and are the same on every run.
Image imageOfName(int name) {
    auto state = static_cast<std::uint64_t>(name);
    const auto draw = [&] {
        state = (state + 1) * 0xBF58476D1CE4E5B9U;
        return (state ^= state >> 29) | 1U;
    };
    const Image first{1, draw(), 0, 1};
    const Image second{1, 0, 2 * draw(), 1};
    return first * second * Image{1, draw(), 0, 1};
}

} // namespace

std::vector<int> namesApart(const Frame& frame, const Links& given) {
    std::vector<int> names(static_cast<std::size_t>(frame.atomCount()) + 1);
    for (AtomId atom = 1; atom <= frame.atomCount(); ++atom)
        names[atom] = frame.nameId(atom);
    for (int fresh = frame.nameCount(); const Link link : given)
        names[link.low] = names[link.high] = fresh++;
    return names;
}

std::vector<Image> imagesOf(const Frame& frame, const std::vector<int>& names) {
    std::vector<Image> images;
    images.reserve(frame.sequent().formulas.size());
    for (NodeId id = 0; id < frame.nodeCount(); ++id) {
        const auto [left, right] = frame.sequent().formulas[id].operands;
        switch (frame.sequent().formulas[id].connective) {
        case Connective::Atom: images.push_back(imageOfName(names[frame[id].atoms.first])); break;
        case Connective::Over: images.push_back(images[left] * images[right].inverse()); break;
        case Connective::Under: images.push_back(images[left].inverse() * images[right]); break;
        case Connective::Product: images.push_back(images[left] * images[right]); break;
        default: images.push_back(images[left]); break;
        }
    }
    return images;
}

} // namespace lambent::focus
