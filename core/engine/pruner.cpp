#include "core/engine/pruner.h"

#include "core/engine/packing.h"
#include "core/engine/witnesses.h"
#include "core/focus/focus.h"
#include "core/net/explainer.h"
#include "core/net/search.h"
#include "core/net/sequentialise.h"

namespace lambent {
namespace {

/// About a tenth of a second. An LP sequent that needs more is better served by looking for single proofs first.
constexpr std::uint64_t stepsForLP = 100'000'000;

} // namespace

const Forest* Pruner::forest(const Budget& budget) {
    const std::scoped_lock lock(packing_);
    if (!forest_ && !packingFailed_ && !whyNotFocusable(*frame_, calculus_)) {
        Budget part = isPlanar(calculus_) ? budget.withShare(0.75) : budget.withSteps(stepsForLP);
        try {
            forest_ = isPlanar(calculus_) ? packProofs(*frame_, calculus_, true, part).forest
                                          : focusedForest(*frame_, calculus_, {}, part);
        } catch (const Stopped&) {
            packingFailed_ = !budget.exhausted(); // a cancelled attempt says nothing of the next
        }
    }
    return forest_ ? &*forest_ : nullptr;
}

Pruned Pruner::prune(const Links& links, Pruning level, Budget& budget, const Progress& progress) {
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
    if (const Forest* packed = forest(budget)) {
        const Tally tally(*packed, links);
        settle(pruned, tally.count(), tally.through());
    } else {
        pruneBySearch(pruned, *frame_, calculus_, links, budget, progress);
    }
    return pruned;
}

void Pruner::list(const Links& links, const Count& first, std::uint64_t most, Budget& budget,
                  const ProofSink& sink) {
    const Count end = first + most;
    if (const Forest* packed = forest(budget)) {
        const Tally tally(*packed, links);
        for (Count index = first; index < std::min(end, tally.count()); index += 1) {
            budget.check();
            sink(vouchFor(*frame_, calculus_, tally.at(index)));
        }
        return;
    }
    ProofSearch search(*frame_, calculus_, links);
    for (Count index; index < end; index += 1) {
        const auto proof = search.next(budget);
        if (!proof)
            return;
        if (index >= first)
            sink(*proof);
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

std::optional<Count> Pruner::indexOf(const Links& links, const Links& proof, Budget& budget) {
    if (const Forest* packed = forest(budget))
        return Tally(*packed, links).indexOf(proof);
    ProofSearch search(*frame_, calculus_, links);
    for (Count index; const auto next = search.next(budget); index += 1)
        if (next->links() == proof)
            return index;
    return std::nullopt;
}

} // namespace lambent
