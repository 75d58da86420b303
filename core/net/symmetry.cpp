#include "core/net/symmetry.h"

#include "core/support/tuples.h"

#include <algorithm>
#include <set>

namespace lambent {

Symmetry::Symmetry(const Frame& frame)
    : words_(static_cast<std::size_t>(frame.atomCount()) + 1), roles_(words_.size()) {
    Tuples known;
    std::vector<int> types;
    types.reserve(static_cast<std::size_t>(frame.nodeCount()));
    for (NodeId id = 0; id < frame.nodeCount(); ++id) {
        const Frame::Node& node = frame[id];
        types.push_back(known
                            .add(node.isAtom() ? std::array{-1, frame.nameId(node.atoms.first), 0}
                                 : node.isProduct()
                                     ? std::array{-2, types[node.premises[0]], types[node.premises[1]]}
                                     : std::array{-3, types[node.argument], types[node.result]})
                            .first);
    }
    std::vector<int> roles(types.size());
    std::vector<Span> words(types.size());
    for (NodeId id = frame.nodeCount(); id-- > 0;) {
        const NodeId parent = frame[id].parent;
        const bool first =
            parent >= 0 && id == (frame[parent].isProduct() ? frame[parent].premises[0] : frame[parent].argument);
        roles[id] = known
                        .add(parent < 0 ? std::array{-4, types[id], id == frame.goal() ? 1 : 0}
                                        : std::array{-5, roles[parent], first ? 1 : 0})
                        .first;
        words[id] = parent < 0 ? frame[id].atoms : words[parent];
    }
    for (AtomId atom = 1; atom <= frame.atomCount(); ++atom) {
        roles_[atom] = roles[frame.nodeOf(atom)];
        words_[atom] = words[frame.nodeOf(atom)];
    }
}

std::array<int, 3> Symmetry::orbitOf(Link cell, const Partners& partners) const {
    const auto kindOf = [&](AtomId atom) {
        const Span word = words_[atom];
        const bool untouched = std::all_of(&partners[word.first], &partners[word.last] + 1,
                                           [](AtomId partner) { return partner == 0; });
        return untouched ? roles_[atom] : -atom;
    };
    const int low = kindOf(cell.low);
    const int high = kindOf(cell.high);
    return {std::min(low, high), std::max(low, high), words_[cell.low] == words_[cell.high] ? 1 : 0};
}

void Symmetry::thin(AtomId atom, std::vector<AtomId>& candidates, const Partners& partners) const {
    std::set<std::array<int, 3>> seen;
    std::vector<AtomId> kept;
    for (const AtomId other : candidates)
        if (seen.insert(orbitOf(Link::between(atom, other), partners)).second)
            kept.push_back(other);
    candidates = std::move(kept);
}

} // namespace lambent
