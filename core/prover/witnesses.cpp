#include "core/prover/witnesses.h"

#include "core/engines/focus/focus.h"
#include "core/net/search.h"

#include <set>

namespace lambent {
namespace {

class Rounds {
public:
    Rounds(Pruned& pruned, const Frame& frame, Calculus calculus, const Links& links)
        : pruned_(&pruned), frame_(&frame), calculus_(calculus), links_(&links), all_(frame, calculus, links),
          packable_(calculus == Calculus::LP && !whyNotFocusable(frame, calculus)), symmetry_(frame),
          partners_(partnersOf(links, frame.atomCount())) {
        pruned.matrices.forEachCell([&](Link cell) {
            if (calculus == Calculus::LP && pruned.matrices.state(cell) == CellState::Undecided)
                orbits_[symmetry_.orbitOf(cell, partners_)].push_back(cell);
        });
    }

    /// Whether the count is now known.
    bool run(std::uint64_t steps, Budget& budget) {
        if (enumerate(budget.withSteps(undecided_ ? steps / 4 : steps)))
            return true;
        if (findWitnesses(steps, budget))
            return false; // worth showing before more is spent on counting
        return packable_ && pack(budget.withSteps(undecided_ ? steps : 8 * steps));
    }

private:
    void witness(const Proof& proof) {
        for (const Link link : proof.links())
            decide(link, CellState::Open);
        pruned_->verdict = Verdict::Derivable;
    }

    /// With the cells that are like it.
    void decide(Link cell, CellState state) {
        if (pruned_->matrices.state(cell) != CellState::Undecided)
            return;
        pruned_->matrices.setState(cell, state);
        for (const Link like :
             calculus_ == Calculus::LP ? std::span(orbits_[symmetry_.orbitOf(cell, partners_)]) : std::span<Link>())
            pruned_->matrices.setState(like, state);
    }

    /// A search that goes astray seldom comes back, so half the steps go to short ones in other orders.
    bool settleCell(const Links& asked, std::uint64_t steps, const Budget& budget) {
        constexpr unsigned restarts = 8;
        for (unsigned attempt = 0; attempt <= restarts; ++attempt) {
            try {
                Budget part = budget.withSteps(attempt == 0 ? steps / 2 : steps / 2 / restarts);
                ProofSearch search(*frame_, calculus_, asked);
                search.settleForOne(attempt == 0 ? 0 : ++seed_);
                if (const auto proof = search.next(part))
                    witness(*proof);
                else
                    decide(asked.back(), CellState::Dead);
                return true;
            } catch (const Stopped&) {
                continue;
            }
        }
        return false;
    }

    bool enumerate(Budget budget) {
        try {
            while (const auto proof = all_.next(budget)) {
                witness(*proof);
                count_ += 1;
                for (const Link link : proof->links())
                    through_[link] += 1;
            }
        } catch (const Stopped&) {
            return false;
        }
        settle(*pruned_, count_, std::move(through_));
        return true;
    }

    /// Whether it decided a cell.
    bool findWitnesses(std::uint64_t steps, Budget& budget) {
        bool progress = false;
        undecided_ = false;
        std::set<std::array<int, 3>> tried;
        Links asked = *links_;
        asked.emplace_back();
        pruned_->matrices.forEachCell([&](Link cell) {
            if (pruned_->matrices.state(cell) != CellState::Undecided)
                return;
            if (calculus_ == Calculus::LP && !tried.insert(symmetry_.orbitOf(cell, partners_)).second)
                return;
            budget.check();
            budget.spend(steps / 64);
            asked.back() = cell;
            (settleCell(asked, steps / 4, budget) ? progress : undecided_) =
                true; // or it gets more in the next round
        });
        return progress;
    }

    /// The links that are made may bring the proofs within reach of focused search.
    bool pack(Budget budget) {
        try {
            const Forest forest = focusedForest(*frame_, calculus_, {.given = *links_}, budget);
            const Tally tally(forest, {});
            settle(*pruned_, tally.count(), tally.through());
            return true;
        } catch (const Stopped&) {
            return false;
        }
    }

    Pruned* pruned_;
    const Frame* frame_;
    Calculus calculus_;
    const Links* links_;
    ProofSearch all_;
    bool packable_;
    Symmetry symmetry_;
    Partners partners_;
    std::map<std::array<int, 3>, Links> orbits_;
    unsigned seed_ = 0;
    bool undecided_ = true; // some cell is
    Count count_;
    std::map<Link, Count> through_;
};

} // namespace

void settle(Pruned& pruned, const Count& count, std::map<Link, Count> through) {
    pruned.verdict = count.isZero() ? Verdict::Underivable : Verdict::Derivable;
    pruned.count = count;
    pruned.through = std::move(through);
    pruned.stopped.clear();
    pruned.matrices.replace(CellState::Undecided, CellState::Dead);
    for (const auto& [link, proofs] : pruned.through)
        if (pruned.matrices.state(link) == CellState::Dead)
            pruned.matrices.setState(link, CellState::Open);
}

void pruneBySearch(Pruned& pruned, const Frame& frame, Calculus calculus, const Links& links, Budget& budget,
                   const Pruner::Progress& progress) {
    constexpr std::uint64_t firstSteps = 4'000'000;
    constexpr std::uint64_t mostSteps = std::uint64_t{1} << 40;
    Rounds rounds(pruned, frame, calculus, links);
    pruned.stopped = "the search is still going on";
    try {
        for (std::uint64_t steps = firstSteps; !rounds.run(steps, budget); steps = std::min(3 * steps, mostSteps)) {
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
