// Pruning tells which axiom links can still be part of a proof, given the links that are made. Each candidate link
// is a cell of a matrix. The filters (Moot, sections 3 and 4) exclude some cells cheaply, but a cell that passes
// them may still be in no proof. For an exact answer the pruner packs all the proofs of the sequent into a forest,
// once and regardless of the links. Each question is then one pass over that forest, which counts the proofs that
// hold the links and the proofs through each cell. Where the proofs cannot be packed, pruneBySearch() searches for
// them instead. The invariant of exact pruning is that a cell is open only if a proof through it is known, and
// excluded only if there is none; a cell that the budget leaves unsettled is Undecided.

#include "core/prover/pruner.h"

#include "core/engines/focus/focus.h"
#include "core/engines/moot/proof_search.h"
#include "core/engines/morrill/tabling.h"
#include "core/net/sequentialise.h"
#include "core/prover/explainer.h"
#include "core/prover/packing.h"
#include "core/prover/witnesses.h"
#include "core/support/assertion.h"
#include "core/support/limits.h"

namespace lambent {

/// The forest of all the proofs, packed on first use; null if they cannot be packed, or not within the budget.
const Forest* Pruner::forest(const Budget& budget) {
    const std::scoped_lock lock(packing_);
    if (!forest_ && !packingFailed_ && (isLabelled(calculus_) || isPackable(*frame_, calculus_))) {
        Budget part = hasMultisets(calculus_) ? budget.withSteps(limits::stepsToPackLP)
                                              : budget.withShare(limits::shareOfPacking);
        try {
            forest_ = isLabelled(calculus_) ? clausalForest(*frame_, calculus_, part)
                      : isPlanar(calculus_) ? packProofs(*frame_, calculus_, true, part).forest
                                            : focusedForest(*frame_, calculus_, {}, part);
        } catch (const Stopped&) {
            packingFailed_ = !budget.exhausted(); // if the caller's own budget ended, a later call tries again
        }
    }
    return forest_ ? &*forest_ : nullptr;
}

Pruned Pruner::prune(const Links& links, Pruning level, Budget& budget, const Progress& progress) {
    LAMBENT_ASSERT(validated(*frame_, links).size() == links.size());
    Pruned pruned{Matrices(*frame_, links)};
    if (level != Pruning::Off)
        applyFilters(pruned.matrices, *frame_, calculus_, links, budget);
    if (level != Pruning::Exact) {
        if (Explainer(*frame_, calculus_, links).fault())
            pruned.verdict = Verdict::Underivable;
        else if (2 * std::ssize(links) == frame_->atomCount())
            pruned.verdict = Verdict::Derivable; // with every atom linked, fault() has asked the checker
        return pruned;
    }

    pruned.matrices.replace(CellState::Open, CellState::Undecided);
    const Forest* packed = forest(budget);
    if (packed == nullptr) {
        pruneBySearch(pruned, *frame_, calculus_, links, budget, progress);
        return pruned;
    }
    try {
        const Tally tally(*packed, links, packed->edges().size() > limits::edgesAlwaysTallied ? &budget : nullptr);
        settle(pruned, tally.count(), tally.through());
    } catch (...) {
        pruned.stopped = whyStopped();
    }
    return pruned;
}

Ranking Pruner::ranking(const Links& links, const Budget& budget) {
    return {*frame_, calculus_, forest(budget), links};
}

/// Passes on proofs until `take` gives false.
void Pruner::enumerate(const Links& links, Order order, Budget& budget,
                       const std::function<bool(const Proof&)>& take) {
    const auto drain = [&](auto&& source) {
        for (auto proof = source.next(budget); proof && take(*proof);)
            proof = source.next(budget);
    };
    if (order == Order::Lightest)
        drain(ranking(links, budget));
    else
        drain(ProofSearch(*frame_, calculus_, links));
}

void Pruner::list(const Links& links, const Count& first, std::uint64_t most, Budget& budget, const ProofSink& sink,
                  Order order) {
    const Count end = first + most;
    if (const Forest* packed = forest(budget); packed && order == Order::Quickest) {
        const Tally tally(*packed, links);
        for (Count index = first; index < std::min(end, tally.count()); index += 1) {
            budget.check();
            sink(vouchFor(*frame_, calculus_, tally.at(index)));
        }
    } else if (Count index; most > 0) {
        enumerate(links, order, budget, [&](const Proof& proof) {
            if (index >= first)
                sink(proof);
            return (index += 1) < end;
        });
    }
}

bool Pruner::hasProof(const Links& links, Budget& budget) {
    bool found = false;
    list(links, 0, 1, budget, [&](const Proof&) { found = true; });
    return found;
}

std::optional<Count> Pruner::quickCount(const Links& links, const Budget& budget) {
    const Forest* packed = forest(budget);
    return packed ? std::optional(Tally(*packed, links).count()) : std::nullopt;
}

std::optional<Count> Pruner::indexOf(const Links& links, const Links& proof, Budget& budget, Order order) {
    if (const Forest* packed = forest(budget); packed && order == Order::Quickest)
        return Tally(*packed, links).indexOf(proof);
    Count index;
    bool found = false;
    enumerate(links, order, budget, [&](const Proof& next) {
        found = next.links() == proof;
        index += found ? 0 : 1;
        return !found && (order == Order::Quickest || weightOf(*frame_, next.links()) <= weightOf(*frame_, proof));
    });
    return found ? std::optional(index) : std::nullopt;
}

} // namespace lambent
