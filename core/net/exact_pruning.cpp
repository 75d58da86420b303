#include "core/net/exact_pruning.h"

#include "core/net/search.h"
#include "core/support/assertion.h"
#include "core/support/limits.h"

#include <algorithm>
#include <set>

namespace lambent {
namespace {

/// A consistency check. Every proof links every atom once, so the proofs through the cells of an atom must add up
/// to the count; and no filter may have excluded a link of a proof.
bool agreesWithCount(const Matrices& matrices, const Count& count, const std::map<Link, Count>& through) {
    std::map<AtomId, Count> byAtom;
    for (const auto& [link, proofs] : through) {
        if (isExcluded(matrices.state(link)))
            return false;
        byAtom[link.low] += proofs;
        byAtom[link.high] += proofs;
    }
    return std::ranges::all_of(byAtom, [&](const auto& entry) { return entry.second == count; });
}

/// The state that pruneExactly() keeps between rounds, including one enumeration that each round resumes.
class PruningRounds {
public:
    PruningRounds(Pruned& pruned, const PruningTools& tools, const Links& links)
        : pruned_(&pruned), tools_(&tools), links_(&links), criterion_(tools.newCriterion()),
          all_(*criterion_, links) {
        pruned.matrices.forEachCell([&](Link cell) {
            if (tools.orbitOf && pruned.matrices.state(cell) == CellState::Undecided)
                orbits_[tools.orbitOf(cell)].push_back(cell);
        });
    }

    /// Runs one round, whose searches are limited in proportion to `steps`. Returns whether the count is now known.
    bool run(std::uint64_t steps, Budget& budget) {
        if (enumerate(budget.withSteps(undecided_ ? steps / 4 : steps)))
            return true;
        if (findWitnesses(steps, budget))
            return false; // report the newly decided cells before spending more on counting
        return tools_->count && pack(budget.withSteps(undecided_ ? steps : 8 * steps));
    }

private:
    void witness(const Links& proof) {
        for (const Link link : proof)
            decide(link, CellState::Open);
        pruned_->verdict = Verdict::Derivable;
    }

    /// Decides a cell, and the others of its orbit.
    void decide(Link cell, CellState state) {
        if (pruned_->matrices.state(cell) != CellState::Undecided)
            return;
        pruned_->matrices.setState(cell, state);
        for (const Link like : tools_->orbitOf ? std::span(orbits_[tools_->orbitOf(cell)]) : std::span<Link>())
            pruned_->matrices.setState(like, state);
    }

    /// Decides the last cell of `asked` by searching for a proof with all those links; false if the steps run out.
    /// A search that starts badly seldom recovers, so half the steps go to short restarts in random orders.
    bool settleCell(const Links& asked, std::uint64_t steps, const Budget& budget) {
        for (unsigned attempt = 0; attempt <= limits::restartsForCell; ++attempt) {
            try {
                Budget part = budget.withSteps(attempt == 0 ? steps / 2 : steps / 2 / limits::restartsForCell);
                const std::unique_ptr<Criterion> criterion = tools_->newCriterion();
                NetSearch search(*criterion, asked);
                search.settleForOne(attempt == 0 ? 0 : ++seed_);
                if (search.next(part))
                    witness(criterion->links());
                else
                    decide(asked.back(), CellState::Dead);
                return true;
            } catch (const Stopped&) {
                continue;
            }
        }
        return false;
    }

    /// Resumes the enumeration of all proofs. If that finishes, settles every cell and returns true.
    bool enumerate(Budget budget) {
        try {
            while (all_.next(budget)) {
                witness(criterion_->links());
                count_ += 1;
                for (const Link link : criterion_->links())
                    through_[link] += 1;
            }
        } catch (const Stopped&) {
            return false;
        }
        settle(*pruned_, count_, std::move(through_));
        return true;
    }

    /// Searches for a proof through each undecided cell, or one cell of each orbit. Returns whether any was
    /// decided.
    bool findWitnesses(std::uint64_t steps, Budget& budget) {
        bool progress = false;
        undecided_ = false;
        std::set<Orbit> tried;
        Links asked = *links_;
        asked.emplace_back();
        pruned_->matrices.forEachCell([&](Link cell) {
            if (pruned_->matrices.state(cell) != CellState::Undecided)
                return;
            if (tools_->orbitOf && !tried.insert(tools_->orbitOf(cell)).second)
                return;
            budget.check();
            budget.spend(steps / 64);
            asked.back() = cell;
            if (settleCell(asked, steps / 4, budget))
                progress = true;
            else
                undecided_ = true; // it gets more steps in the next round
        });
        return progress;
    }

    /// Counts by the logic's own method. False if the budget runs out.
    bool pack(Budget budget) {
        try {
            tools_->count(*pruned_, budget);
            return true;
        } catch (const Stopped&) {
            return false;
        }
    }

    Pruned* pruned_;
    const PruningTools* tools_;
    const Links* links_;
    std::unique_ptr<Criterion> criterion_;
    NetSearch all_;
    std::map<Orbit, Links> orbits_;
    unsigned seed_ = 0;
    bool undecided_ = true; // whether the last round left a cell undecided
    Count count_;
    std::map<Link, Count> through_;
};

} // namespace

void settle(Pruned& pruned, const Count& count, std::map<Link, Count> through) {
    LAMBENT_ASSERT(agreesWithCount(pruned.matrices, count, through));
    pruned.verdict = count.isZero() ? Verdict::Underivable : Verdict::Derivable;
    pruned.count = count;
    pruned.through = std::move(through);
    pruned.stopped.clear();
    pruned.matrices.replace(CellState::Undecided, CellState::Dead);
    for (const auto& [link, proofs] : pruned.through)
        if (pruned.matrices.state(link) == CellState::Dead)
            pruned.matrices.setState(link, CellState::Open);
}

void pruneExactly(Pruned& pruned, const PruningTools& tools, const Links& links, Budget& budget,
                  const std::function<void(const Pruned&)>& progress) {
    PruningRounds rounds(pruned, tools, links);
    pruned.stopped = "the search is still going on";
    try {
        for (std::uint64_t steps = limits::stepsOfFirstRound; !rounds.run(steps, budget);
             steps = std::min(3 * steps, limits::stepsOfLongestRound)) {
            budget.spend(steps);
            budget.check();
            if (progress)
                progress(pruned);
        }
    } catch (...) {
        pruned.stopped = whyStopped();
    }
}

} // namespace lambent
