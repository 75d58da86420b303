#include "core/net/matching.h"

#include "core/support/stack.h"

namespace lambent {
namespace {

/// Finds one perfect matching. Any other candidate is in some perfect matching exactly if it lies on a cycle that
/// alternates between candidates and edges of the matching found.
class MatchingFilter {
public:
    MatchingFilter(const PartialNet& net, bits::Matrix& candidates)
        : net_(&net), candidates_(&candidates), mates_(net.partners().size()), positives_(net.free().size()) {
        bits::forEach(net.free(), [&](AtomId atom) {
            if (atom != PartialNet::output && net.frame().isPositive(atom))
                bits::add(positives_, atom);
        });
    }

    bool run() {
        bool perfect = true;
        bits::forEach(positives_, [&](AtomId atom) {
            unseen_ = bits::copy(net_->free());
            perfect = perfect && augment(atom);
        });
        if (!perfect) {
            *candidates_ = bits::Matrix(static_cast<int>(mates_.size()));
            return true;
        }
        bool changed = false;
        for (AtomId atom = 0; (atom = bits::first(positives_)) >= 0;) {
            const bits::Set component = componentOf(atom);
            bits::forEach(component, [&](AtomId member) {
                for (std::size_t word = 0; word < component.size(); ++word) {
                    changed = changed || ((*candidates_)[member][word] & ~component[word]) != 0;
                    (*candidates_)[member][word] &= component[word];
                }
            });
            bits::subtract(positives_, component);
        }
        return changed;
    }

private:
    /// Gives `positive` a mate along an augmenting path. False if there is no such path.
    bool augment(AtomId positive) {
        AtomId found = 0;
        bits::forEach((*candidates_)[positive],
                      [&](AtomId negative) { found = mates_[negative] == 0 ? negative : found; });
        bits::forEach((*candidates_)[positive], [&](AtomId negative) {
            if (found != 0 || !bits::has(unseen_, negative))
                return;
            bits::remove(unseen_, negative);
            found = augment(mates_[negative]) ? negative : 0;
        });
        if (found != 0) {
            mates_[found] = positive;
            mates_[positive] = found;
        }
        return found != 0;
    }

    /// The atoms on alternating paths from `start`. A path leaves an atom of the polarity of `start` by a
    /// candidate, and returns to that polarity by an edge of the matching.
    bits::Set alternating(AtomId start) const {
        bits::Set seen(positives_.size());
        bits::add(seen, start);
        bits::add(seen, mates_[start]);
        for (std::vector<AtomId> pending{start}; !pending.empty();) {
            const bits::ConstRow row = (*candidates_)[pending.back()];
            pending.pop_back();
            for (std::size_t word = 0; word < row.size(); ++word) {
                for (bits::Word fresh = row[word] & ~seen[word]; fresh != 0; fresh &= fresh - 1) {
                    const AtomId other = static_cast<int>(word) * bits::wordSize + std::countr_zero(fresh);
                    bits::add(seen, other);
                    bits::add(seen, mates_[other]);
                    pending.push_back(mates_[other]);
                }
            }
        }
        return seen;
    }

    /// The strongly connected component of `positive` under alternating paths, with the mates of its members.
    bits::Set componentOf(AtomId positive) const {
        bits::Set both = alternating(positive);
        bits::intersect(both, alternating(mates_[positive]));
        return both;
    }

    const PartialNet* net_;
    bits::Matrix* candidates_;
    std::vector<AtomId> mates_;
    bits::Set positives_;
    bits::Set unseen_;
};

} // namespace

bool keepMatchable(const PartialNet& net, bits::Matrix& candidates, Budget& budget) {
    budget.spend(10 * static_cast<std::uint64_t>(bits::size(net.free())) * (candidates.width() + 4));
    bool changed = false;
    withStack(net.partners().size(), [&] { changed = MatchingFilter(net, candidates).run(); });
    return changed;
}

} // namespace lambent
