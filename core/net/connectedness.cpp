#include "core/net/connectedness.h"

#include "core/support/limits.h"

#include <numeric>
#include <ranges>
#include <utility>

namespace lambent {
namespace {

/// A reachability requirement, for the goal (`binder` is -1) or for one binder: each of the free negative atoms
/// `sources` must lead to one of the free positive atoms `targets`.
struct Duty {
    NodeId binder = -1;
    bits::Set sources;
    bits::Set targets;
    bool escaped = false; // the hypothesis has reached the goal by another way
    bits::Set barred;     // the atoms that paths from `sources` must avoid, if any
};

/// Extends the barred atoms. If a binder leads to a source of another binder's duty, it must lead on to that
/// binder, so the atoms barred for the second are barred for the first too.
void barFurther(std::vector<Duty>& duties) {
    for (const Duty& via : duties | std::views::drop(1)) {
        for (Duty& duty : duties | std::views::drop(1)) {
            bits::Set shared = duty.barred;
            bits::intersect(shared, via.sources);
            for (std::size_t word = 0; !bits::none(shared) && word < shared.size(); ++word)
                duty.barred[word] |= via.barred[word];
        }
    }
}

/// The goal's duty, and then one for each binder whose hypothesis has escaped or still leads to a free atom.
std::vector<Duty> dutiesOf(const PartialNet& net, bool acyclic = false) {
    const Frame& frame = net.frame();
    const bits::Set empty(net.free().size());
    std::vector<Duty> duties{{-1, empty, bits::copy(net.joined(PartialNet::output))}};
    bits::intersect(duties[0].targets, net.free());
    for (AtomId atom = 1; atom <= frame.atomCount(); ++atom)
        if (net.partners()[atom] == 0 && !frame.isPositive(atom))
            bits::add(duties[0].sources, atom);

    Walker walker(frame);
    const auto freeAtoms = [&](const std::vector<NodeId>& nodes) {
        bits::Set atoms = empty;
        for (const NodeId node : nodes)
            if (frame[node].isAtom() && net.partners()[frame[node].atoms.first] == 0)
                bits::add(atoms, frame[node].atoms.first);
        return atoms;
    };
    for (const NodeId binder : frame.binders()) {
        Duty duty{binder, freeAtoms(walker.forward(net.partners(), frame[binder].argument, binder))};
        duty.escaped = walker.reached(frame.goal());
        if (duty.escaped || !bits::none(duty.sources)) {
            duty.targets = freeAtoms(walker.backward(net.partners(), binder));
            if (acyclic)
                duty.barred = freeAtoms(walker.forward(net.partners(), binder));
            duties.push_back(std::move(duty));
        }
    }
    if (acyclic)
        barFurther(duties);
    return duties;
}

/// A directed graph on the free atoms. The net's paths lead from positive atoms to negative ones, and the candidate
/// links from negative atoms to positive ones.
class Graph {
public:
    Graph(const PartialNet& net, const bits::Matrix& candidates)
        : net_(&net), candidates_(&candidates), ends_(net.partners().size()), negatives_(net.free().size()) {
        const int width = static_cast<int>(negatives_.size());
        bits::forEach(net.free(), [&](AtomId atom) {
            auto& [first, end] = ends_[atom] = {0, width};
            while (first < end && net.joined(atom)[first] == 0)
                ++first;
            while (first < end && net.joined(atom)[end - 1] == 0)
                --end;
            if (atom != PartialNet::output && !net.frame().isPositive(atom))
                bits::add(negatives_, atom);
        });
    }

    /// The set `seen` with all atoms that lead to it (with `forwards`: that it leads to), on paths that avoid the
    /// atom `without`. `via`, if given, gets the atom from which each was found.
    bits::Set reach(bits::Set seen, bool forwards, AtomId without, std::vector<AtomId>* via = nullptr) {
        bits::remove(seen, without);
        unseen_.assign(net_->free().begin(), net_->free().end());
        bits::subtract(unseen_, seen);
        bits::remove(unseen_, PartialNet::output);
        bits::remove(unseen_, without);
        if (!barred.empty())
            bits::subtract(unseen_, barred);
        queue_.clear();
        bits::forEach(seen, [&](AtomId atom) { queue_.push_back(atom); });
        // Two ways to scan fewer words of a bit row: a joined row is read only between its `ends_`, and a row of
        // candidates only at the `live_` words, which may still hold an unseen atom and soon become few.
        live_.resize(unseen_.size());
        std::iota(live_.begin(), live_.end(), 0);
        for (std::size_t done = 0; done < queue_.size(); ++done) {
            const AtomId atom = queue_[done];
            const auto take = [&](bits::ConstRow row, int w) {
                bits::Word fresh = row[w] & unseen_[w];
                unseen_[w] &= ~fresh;
                seen[w] |= fresh;
                for (; fresh != 0; fresh &= fresh - 1) {
                    queue_.push_back(w * bits::wordSize + std::countr_zero(fresh));
                    if (via)
                        (*via)[queue_.back()] = atom;
                }
            };
            if (bits::has(negatives_, atom) != forwards) {
                for (int w = ends_[atom].first; w < ends_[atom].second; ++w)
                    take(net_->joined(atom), w);
                continue;
            }
            std::size_t kept = 0;
            for (const int w : live_) {
                take((*candidates_)[atom], w);
                live_[kept] = w;
                kept += (unseen_[w] & (forwards ? ~negatives_[w] : negatives_[w])) != 0 ? 1 : 0;
            }
            live_.resize(kept);
        }
        return seen;
    }

    /// Whether `atom` has an edge to a member of `set`.
    bool leadsInto(AtomId atom, bits::ConstRow set) const {
        const bits::ConstRow row = bits::has(negatives_, atom) ? (*candidates_)[atom] : net_->joined(atom);
        for (std::size_t w = 0; w < row.size(); ++w)
            if ((row[w] & set[w]) != 0)
                return true;
        return false;
    }

    bits::Set only(AtomId atom) const {
        bits::Set set(net_->free().size());
        bits::add(set, atom);
        return set;
    }

    bits::ConstRow barred;

private:
    const PartialNet* net_;
    const bits::Matrix* candidates_;
    std::vector<std::pair<int, int>> ends_; // by atom: the range of words outside which its joined row is zero
    bits::Set negatives_;
    std::vector<int> live_;
    bits::Set unseen_;
    std::vector<AtomId> queue_;
};

bits::Set lostSources(const Duty& duty, bits::ConstRow arriving) {
    bits::Set lost = duty.sources;
    bits::subtract(lost, arriving);
    return lost;
}

/// Removes the candidates whose choice would leave some duty impossible to meet.
class Filter {
public:
    Filter(const PartialNet& net, const bits::Matrix& candidates, Budget& budget)
        : net_(&net), graph_(net, candidates), kept_(candidates), budget_(&budget) {}

    bits::Matrix run(bool acyclic) {
        for (const Duty& duty : dutiesOf(*net_, acyclic))
            if (!apply(duty))
                return bits::Matrix(net_->frame().atomCount() + 1);
        return std::move(kept_);
    }

private:
    /// Removes from `kept_` the candidates that conflict with the duty. False if the duty cannot be met at all.
    bool apply(const Duty& duty) {
        graph_.barred = duty.barred;
        std::vector<AtomId> via(net_->partners().size());
        const bits::Set arriving = search(duty.targets, false, 0, &via);
        if (duty.escaped || !bits::none(lostSources(duty, arriving)))
            return false;

        bits::Set witnesses(arriving.size());
        bits::forEach(duty.sources, [&](AtomId atom) {
            for (; atom != 0 && !bits::has(witnesses, atom); atom = via[atom])
                bits::add(witnesses, atom);
        });
        firstBehind_.assign(via.size(), 0);
        nextBehind_.resize(via.size());
        for (AtomId atom = 1; atom < std::ssize(via); ++atom)
            nextBehind_[atom] = std::exchange(firstBehind_[via[atom]], atom);

        bits::forEach(witnesses, [&](AtomId atom) {
            const bits::Set without = firstBehind_[atom] != 0 ? arrivingWithout(atom, duty, arriving) : arriving;
            bits::Set lost = lostSources(duty, without);
            if (net_->frame().isPositive(atom))
                keepGathering(atom, std::move(lost));
            else if (bits::has(duty.sources, atom) || !bits::none(lost))
                keepOnly(atom, without); // a source depends on this atom, so its partner must lead on without it
        });
        return true;
    }

    /// The members of `arriving` that still reach the duty's targets when `atom` is removed. Only those whose
    /// recorded paths went through `atom` need a new path, and usually they are few.
    bits::Set arrivingWithout(AtomId atom, const Duty& duty, bits::Set arriving) {
        std::vector<AtomId> behind{atom};
        for (std::size_t done = 0; done < behind.size(); ++done) {
            bits::remove(arriving, behind[done]);
            for (AtomId next = firstBehind_[behind[done]]; next != 0; next = nextBehind_[next]) {
                behind.push_back(next);
                if (behind.size() > limits::atomsToRepair)
                    return search(duty.targets, false, atom);
            }
        }
        budget_->spend(4 * behind.size() * (arriving.size() + 4));
        for (bool more = true; std::exchange(more, false);) {
            for (const AtomId each : behind | std::views::drop(1)) {
                if (!bits::has(arriving, each) && graph_.leadsInto(each, arriving)) {
                    bits::add(arriving, each);
                    more = true;
                }
            }
        }
        return arriving;
    }

    /// The sources in `lost` reach the targets only through `positive`, so they must all lead to its partner.
    void keepGathering(AtomId positive, bits::Set lost) {
        for (AtomId source = bits::first(lost); source >= 0 && !bits::none(kept_[positive]);
             source = bits::first(lost)) {
            keepOnly(positive, search(graph_.only(source), true, positive));
            // What leads to `source` needs no test of its own.
            bits::subtract(lost, search(graph_.only(source), false, positive));
        }
    }

    void keepOnly(AtomId atom, bits::ConstRow partners) {
        bits::Set dropped = bits::copy(kept_[atom]);
        bits::subtract(dropped, partners);
        bits::intersect(kept_[atom], partners);
        bits::forEach(dropped, [&](AtomId partner) { bits::remove(kept_[partner], atom); });
    }

    bits::Set search(bits::Set start, bool forwards, AtomId without, std::vector<AtomId>* via = nullptr) {
        bits::Set seen = graph_.reach(std::move(start), forwards, without, via);
        budget_->spend(static_cast<std::uint64_t>(bits::size(seen) + 1) * (seen.size() + 4));
        return seen;
    }

    const PartialNet* net_;
    Graph graph_;
    bits::Matrix kept_;
    Budget* budget_;
    // The tree of apply()'s first search, as linked lists: for each atom, the atoms that were found from it.
    std::vector<AtomId> firstBehind_;
    std::vector<AtomId> nextBehind_;
};

} // namespace

std::optional<CutOff> findCutOff(const PartialNet& net, const bits::Matrix& candidates) {
    const Frame& frame = net.frame();
    Graph graph(net, candidates);
    for (const Duty& duty : dutiesOf(net)) {
        const AtomId lost = bits::first(lostSources(duty, graph.reach(duty.targets, false, 0)));
        if (duty.binder >= 0 && (duty.escaped || lost >= 0))
            return CutOff{frame[duty.binder].argument, duty.binder};
        if (lost >= 0)
            return CutOff{frame.inputOf(frame.nodeOf(lost))};
    }
    return std::nullopt;
}

bits::Matrix connectedCandidates(const PartialNet& net, const bits::Matrix& candidates, Budget& budget,
                                 bool acyclic) {
    return Filter(net, candidates, budget).run(acyclic);
}

} // namespace lambent
