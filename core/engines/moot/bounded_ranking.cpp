// The weight of a proof is the sum, over the gaps between neighbouring atoms, of the links that pass over the gap.
// The links still to be made must pass over a gap once for each free atom on its left that has no counterpart
// there. And a net hangs together: where no word or link spans a gap yet, and the free atoms on its left pair up,
// two links will. An assignment knows nothing of the second rule, which is why Murty's method drowns in linkings
// that fall apart.

#include "core/engines/moot/bounded_ranking.h"

#include <algorithm>
#include <numeric>

namespace lambent {

BoundedRanking::BoundedRanking(const Frame& frame, Calculus calculus, const Links& given)
    : frame_(&frame), criterion_(criterionOf(frame, calculus)), row_(static_cast<std::size_t>(frame.atomCount())),
      words_(row_.size() + 1) {
    std::iota(row_.begin(), row_.end(), 1);
    if (!frame.isClassical()) { // a classical net may be held together by jumps, or not at all: it is one "word"
        std::ranges::rotate(row_, row_.begin() + frame[frame.goal()].atoms.first - 1);
        for (int word = 1; const NodeId root : frame.sequent().antecedent)
            std::fill(&words_[frame[root].atoms.first], &words_[frame[root].atoms.last] + 1, word++);
    }
    for (const Link link : given)
        branches_.push_back({static_cast<int>(branches_.size()) - 1, link});
    if (criterion_->balances())
        open_.push({0, given.size(), static_cast<int>(branches_.size()) - 1});
}

/// Gives the criterion the links of a branch. False if it refuses one.
bool BoundedRanking::goTo(int branch) {
    Links links;
    for (; branch >= 0; branch = branches_[branch].parent)
        links.push_back(branches_[branch].link);
    std::ranges::reverse(links);
    const auto rest = std::ranges::mismatch(links, criterion_->links()).in1;
    criterion_->undoTo(static_cast<std::size_t>(rest - links.begin()));
    return std::all_of(rest, links.end(), [&](Link link) {
        if (!criterion_->offers(link))
            return false;
        criterion_->link(link);
        return criterion_->admitsLast();
    });
}

long long BoundedRanking::boundOf(const Links& links) const {
    const std::vector<AtomId> partners = partnersOf(links, frame_->atomCount());
    std::vector<int> surplus(static_cast<std::size_t>(frame_->nameCount()));
    long long bound = weightOf(*frame_, links);
    int unpaired = 0;
    int reach = 0; // the last word that is joined to one on the left of the gap
    for (const AtomId atom : row_) {
        bound += unpaired == 0 && words_[atom] > reach ? 2 : unpaired;
        reach = std::max({reach, words_[atom], words_[partners[atom]]});
        if (int& own = surplus[frame_->nameId(atom)]; partners[atom] == 0) {
            unpaired -= std::abs(own);
            own += frame_->isPositive(atom) ? 1 : -1;
            unpaired += std::abs(own);
        }
    }
    return bound;
}

std::optional<Proof> BoundedRanking::step(Budget& budget) {
    const Open best = open_.top();
    open_.pop();
    budget.spend(40 * row_.size());
    if (!goTo(best.branch))
        return std::nullopt;
    if (criterion_->complete())
        return criterion_->judge(budget) ? std::nullopt : std::optional(criterion_->takeProof());
    const Choice choice = criterion_->choose(budget);
    Links links = criterion_->links();
    links.emplace_back();
    for (const AtomId partner : choice.partners) {
        budget.spend(10 * row_.size());
        links.back() = Link::between(choice.atom, partner);
        open_.push({std::max(best.bound, boundOf(links)), links.size(), static_cast<int>(branches_.size())});
        branches_.push_back({best.branch, links.back()});
    }
    budget.hold(2 * branches_.size() * (sizeof(Branch) + sizeof(Open)));
    return std::nullopt;
}

} // namespace lambent
