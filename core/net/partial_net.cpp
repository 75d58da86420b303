#include "core/net/partial_net.h"

#include "core/support/assertion.h"

namespace lambent {

PartialNet::PartialNet(const Frame& frame, bool planar)
    : frame_(&frame), planar_(planar), partners_(partnersOf({}, frame.atomCount())),
      free_(bits::wordsFor(frame.atomCount() + 1)), joined_(frame.atomCount() + 1),
      uncrossed_(frame.atomCount() + 1) {
    const auto kindOf = [&](AtomId atom, bool positive) { return 2 * frame.nameId(atom) + (positive ? 1 : 0); };
    std::vector<bits::Set> ofKind(2 * frame.sequent().names.size(), free_);
    Walker walker(frame);
    bits::add(free_, output);
    for (AtomId atom = 1; atom <= frame.atomCount(); ++atom) {
        bits::add(free_, atom);
        bits::add(ofKind[kindOf(atom, frame.isPositive(atom))], atom);
        if (!frame.isPositive(atom))
            continue;
        for (const NodeId node : walker.forward(partners_, frame.nodeOf(atom))) {
            if (node == frame.goal() || (frame[node].isAtom() && !frame[node].positive)) {
                const AtomId end = node == frame.goal() ? output : frame[node].atoms.first;
                bits::add(joined_[atom], end);
                bits::add(joined_[end], atom);
            }
        }
    }
    for (AtomId atom = 1; atom <= frame.atomCount(); ++atom)
        std::ranges::copy(ofKind[kindOf(atom, !frame.isPositive(atom))], uncrossed_[atom].begin());
}

void PartialNet::set(bits::Word& word, bits::Word value) {
    if (word != value) {
        trail_.push_back({&word, word});
        word = value;
    }
}

void PartialNet::link(Link link) {
    LAMBENT_ASSERT(partners_[link.low] == 0 && partners_[link.high] == 0 && frame_->match(link.low, link.high));
    trailSizes_.push_back(trail_.size());
    links_.push_back(link);
    for (const AtomId end : {link.low, link.high}) {
        partners_[end] = link.other(end);
        bits::remove(free_, end);
    }
    extendClosure(link.low, link.high);
    extendClosure(link.high, link.low);
    if (planar_)
        separateInside(link);
}

/// Updates the closure for a new link: each free atom joined to its end `from` becomes joined to every free atom
/// that is joined to its end `to`.
void PartialNet::extendClosure(AtomId from, AtomId to) {
    const bits::ConstRow beyond = joined_[to];
    bits::forEach(joined_[from], [&](AtomId atom) {
        if (!bits::has(free_, atom))
            return;
        const bits::Row row = joined_[atom];
        for (std::size_t w = 0; w < row.size(); ++w)
            set(row[w], row[w] | (beyond[w] & free_[w]));
    });
}

/// Rules out the links that would cross `link`: those between a free atom under it and a free atom outside.
void PartialNet::separateInside(Link link) {
    bits::Set inside(free_.size());
    for (AtomId atom = link.low + 1; atom < link.high; ++atom)
        bits::add(inside, atom);
    bits::intersect(inside, free_);
    if (bits::none(inside))
        return;
    bits::forEach(free_, [&](AtomId atom) {
        const bits::Row row = uncrossed_[atom];
        const bool within = bits::has(inside, atom);
        for (std::size_t w = 0; w < row.size(); ++w)
            set(row[w], row[w] & (within ? inside[w] | ~free_[w] : ~inside[w]));
    });
}

void PartialNet::undoTo(std::size_t count) {
    for (; links_.size() > count; links_.pop_back(), trailSizes_.pop_back()) {
        for (; trail_.size() > trailSizes_.back(); trail_.pop_back())
            *trail_.back().word = trail_.back().before;
        for (const AtomId end : {links_.back().low, links_.back().high}) {
            partners_[end] = 0;
            bits::add(free_, end);
        }
    }
}

std::size_t PartialNet::bytes() const {
    return trail_.capacity() * sizeof(Change) + 2 * partners_.size() * free_.size() * sizeof(bits::Word);
}

void PartialNet::candidates(AtomId atom, bits::Row row) const {
    for (std::size_t w = 0; w < row.size(); ++w)
        row[w] = uncrossed_[atom][w] & free_[w] & ~joined_[atom][w];
}

bits::Matrix PartialNet::candidates() const {
    bits::Matrix all(frame_->atomCount() + 1);
    bits::forEach(free_, [&](AtomId atom) { candidates(atom, all[atom]); });
    return all;
}

} // namespace lambent
