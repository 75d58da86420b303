// Pruning tells which axiom links can still be part of a proof, given the links that are made. Each candidate link
// is a cell of a matrix. The filters (Moot, sections 3 and 4) exclude some cells cheaply, but a cell that passes
// them may still be in no proof. For an exact answer the pruner packs all the proofs of the sequent into a forest,
// once and regardless of the links. Each question is then one pass over that forest, which counts the proofs that
// hold the links and the proofs through each cell. Where the proofs cannot be packed, pruneBySearch() searches for
// them instead. The invariant of exact pruning is that a cell is open only if a proof through it is known, and
// excluded only if there is none; a cell that the budget leaves unsettled is Undecided.
//
// The derivations of a sequent of MLL are far quicker to pack than its proofs, and a long sequent of L is far
// quicker to survey. Either decides every cell, and the counts follow. In LP a counter is quicker than the forest,
// which is therefore packed only to number the proofs.
//
// Constraints cannot mask edges as links do, so a pruner with constraints has a forest of its own, which it refines
// from that of the whole sequent.

#include "core/prover/pruner.h"

#include "core/engines/classical/sequent_search.h"
#include "core/engines/moot/proof_search.h"
#include "core/forest/distinct.h"
#include "core/forest/refine.h"
#include "core/net/constrained_criterion.h"
#include "core/net/intuitionistic.h"
#include "core/net/sequentialise.h"
#include "core/prover/counting.h"
#include "core/prover/explainer.h"
#include "core/prover/packing.h"
#include "core/prover/witnesses.h"
#include "core/support/assertion.h"
#include "core/support/limits.h"

namespace lambent {

namespace {

Forest meetingConstraints(Forest forest, const Frame& frame, const Constraints& constraints, Budget& budget) {
    const auto refine = [&](int candidates, bool some, const auto& allowedBy) {
        std::vector<bits::Set> allowed(forest.links().size());
        std::ranges::transform(forest.links(), allowed.begin(), allowedBy);
        forest = refined(forest, candidates, allowed, some, budget);
    };
    if (!constraints.forbidden.empty())
        refine(1, true, [&](Link link) {
            return bits::Set{std::ranges::binary_search(constraints.forbidden, link) ? 0U : 1U};
        });
    for (const bool demanded : {true, false}) {
        for (const Span words : demanded ? constraints.phrases : constraints.nonPhrases) {
            const PhraseTest test(frame, words);
            refine(test.categories(), demanded, [&](Link link) { return test.allowedBy(link); });
        }
    }
    return forest;
}

/// Decides every cell, without a count.
void decideUncounted(Pruned& pruned, const Links& open, bool derivable) {
    for (const Link link : open)
        if (pruned.matrices.state(link) == CellState::Undecided)
            pruned.matrices.setState(link, CellState::Open);
    pruned.matrices.replace(CellState::Undecided, CellState::Dead);
    pruned.verdict = derivable ? Verdict::Derivable : Verdict::Underivable;
    pruned.stopped = "the proofs are still being counted";
}

} // namespace

Pruner::Pruner(Pruner& plain, Constraints constraints)
    : frame_(plain.frame_), calculus_(plain.calculus_), constraints_(std::move(constraints)), plain_(&plain) {
    LAMBENT_ASSERT(plain.constraints_.empty() && !constraints_.empty());
    if (constraints_.size() > 1)
        for (Constraints& single : constraints_.singles())
            singles_.push_back(std::make_unique<Pruner>(plain, std::move(single)));
}

void Pruner::OnDemand::pack(const Budget& whole, Budget part, const std::function<Forest(Budget&)>& make) {
    try {
        forest = make(part);
    } catch (const Stopped&) {
        hopeless = !whole.exhausted();
    }
}

/// Null unless the proofs are to be had from their derivations, and those can be packed.
const Forest* Pruner::derivations(const Budget& budget) {
    if (!isClassical(calculus_) || plain_ != nullptr)
        return nullptr;
    const std::scoped_lock lock(packing_);
    if (derivations_.isWanted()) {
        const std::optional<Frame> own = intuitionisticFrame(*frame_);
        derivations_.hopeless =
            (own && isPackable(*own, intuitionisticPartOf(calculus_))) || isPackable(*frame_, calculus_);
    }
    if (derivations_.isWanted()) {
        derivations_.pack(budget, budget.withSteps(limits::stepsOfDerivations),
                          [this](Budget& part) { return focusedDerivations(*frame_, calculus_, part); });
        proofs_.hopeless = derivations_.hopeless;
    }
    return derivations_.get();
}

/// False if there are no derivations to go by.
bool Pruner::decideByDerivations(Pruned& pruned, const Links& links, const Budget& budget) {
    const Forest* derived = derivations(budget);
    if (derived == nullptr)
        return false;
    const Tally tally(*derived, links);
    Links open;
    for (const auto& [link, ways] : tally.through())
        open.push_back(link);
    decideUncounted(pruned, open, !tally.count().isZero());
    return true;
}

bool Pruner::decideBySurvey(Pruned& pruned, const Links& links, const Budget& budget) {
    const Survey found = plain_ == nullptr ? survey(*frame_, calculus_, links, budget) : Survey();
    if (found.open)
        decideUncounted(pruned, *found.open, !found.open->empty());
    const std::scoped_lock lock(packing_);
    if (found.tooLarge || (found.open && links.empty()))
        tooLarge_ = found.tooLarge;
    return found.open.has_value();
}

const Forest* Pruner::forest(const Budget& budget) {
    const Forest* derived = derivations(budget);
    const std::scoped_lock lock(packing_);
    if (!tooLarge_ && plain_ == nullptr)
        if (const bool large = survey(*frame_, calculus_, {}, budget).tooLarge; large || !budget.exhausted())
            tooLarge_ = large;
    if (!proofs_.isWanted() || tooLarge_ == true || !hasForest(*frame_, calculus_))
        return proofs_.get();
    const Forest* all = plain_ != nullptr ? plain_->forest(budget) : nullptr;
    if (plain_ != nullptr && all == nullptr)
        return nullptr;
    const bool mayExplode =
        hasMultisets(calculus_) || (isClassical(calculus_) && !isPlanar(calculus_) && derived == nullptr);
    proofs_.pack(budget,
                 mayExplode ? budget.withSteps(limits::stepsToPackLP) : budget.withShare(limits::shareOfPacking),
                 [&](Budget& part) {
                     return all != nullptr       ? meetingConstraints(*all, *frame_, constraints_, part)
                            : derived != nullptr ? withoutRepeats(*derived, part)
                                                 : packNumbered(*frame_, calculus_, part).forest;
                 });
    return proofs_.get();
}

/// The proofs, packed in any order; null if they cannot be.
const Forest* Pruner::countable(const Budget& budget) {
    if (plain_ != nullptr || !hasHost(*frame_, calculus_))
        return forest(budget);
    const std::scoped_lock lock(packing_);
    if (hosted_.isWanted())
        hosted_.pack(budget, budget.withSteps(limits::stepsOfDerivations),
                     [this](Budget& part) { return packInHost(*frame_, calculus_, part).forest; });
    return hosted_.get();
}

bool Pruner::isPacked() {
    const std::scoped_lock lock(packing_);
    return proofs_.forest.has_value();
}

Explainer::Objector Pruner::objector() {
    return plain_ == nullptr ? Explainer::Objector() : std::bind_front(&Pruner::objection, this);
}

std::optional<Reason> Pruner::objection(const Links& links, Budget& budget) {
    try {
        if (!plain_->hasProof(links, budget))
            return std::nullopt;
        if (auto reason = brokenConstraint(*frame_, constraints_, links))
            return reason;
        const auto blamed =
            std::ranges::find_if(singles_, [&](const auto& single) { return !single->hasProof(links, budget); });
        return unmetConstraint(*frame_, blamed == singles_.end() ? constraints_ : (*blamed)->constraints_);
    } catch (const Stopped&) {
        return Reason{.text = "No way of linking the remaining atoms gives a proof that meets the constraints."};
    }
}

Pruned Pruner::prune(const Links& links, Pruning level, Budget& budget, const Progress& progress) {
    LAMBENT_ASSERT(validated(*frame_, links).size() == links.size());
    Pruned pruned{Matrices(*frame_, links)};
    for (const Link link : constraints_.forbidden)
        if (pruned.matrices.state(link) == CellState::Open)
            pruned.matrices.setState(link, CellState::Forbidden);
    if (level != Pruning::Off)
        applyFilters(pruned.matrices, *frame_, calculus_, links, budget);
    if (level != Pruning::Exact) {
        if (Explainer(*frame_, calculus_, links).fault() || brokenConstraint(*frame_, constraints_, links))
            pruned.verdict = Verdict::Underivable;
        else if (std::holds_alternative<Proof>(certify(*frame_, calculus_, links, budget)))
            pruned.verdict = Verdict::Derivable;
        return pruned;
    }

    pruned.matrices.replace(CellState::Open, CellState::Undecided);
    if (!isPacked() && (decideByDerivations(pruned, links, budget) || decideBySurvey(pruned, links, budget)) &&
        progress)
        progress(pruned);
    const bool byMultisets =
        !isPacked() && plain_ == nullptr && hasMultisets(calculus_) && hasCounter(*frame_, calculus_);
    const Forest* packed = byMultisets ? nullptr : countable(budget);
    if (packed == nullptr) {
        pruneUnpacked(pruned, links, budget, progress);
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

void Pruner::pruneUnpacked(Pruned& pruned, const Links& links, Budget& budget, const Progress& progress) {
    const auto constrained = [this] {
        return std::make_unique<ConstrainedCriterion>(*frame_, calculus_, constraints_);
    };
    const bool surveyed = hasStrings(calculus_) && pruned.verdict != Verdict::Undecided;
    try {
        if (surveyed)
            settleBy(*counterOf(*frame_, calculus_, links), pruned, budget);
        else if (constraints_.empty())
            pruneBySearch(pruned, *frame_, calculus_, links, budget, progress);
        else
            pruneExactly(pruned, {constrained}, links, budget, progress);
    } catch (...) {
        pruned.stopped = whyStopped();
    }
}

Ranking Pruner::ranking(const Links& links, const Budget& budget) {
    return {*frame_, calculus_, forest(budget), links, constraints_};
}

/// Passes on proofs until `take` gives false.
void Pruner::enumerate(const Links& links, Order order, Budget& budget,
                       const std::function<bool(const Proof&)>& take) {
    const auto drain = [&](auto&& source) {
        for (auto proof = source.next(budget); proof && take(*proof);)
            proof = source.next(budget);
    };
    if (order == Order::Lightest) {
        drain(ranking(links, budget));
    } else if (constraints_.empty()) {
        drain(ProofSearch(*frame_, calculus_, links));
    } else {
        ConstrainedCriterion criterion(*frame_, calculus_, constraints_);
        NetSearch search(criterion, links);
        for (bool more = true; more;)
            more = search.next(budget) && take(criterion.takeProof());
    }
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
    if (const Forest* derived = isPacked() ? nullptr : derivations(budget))
        return !Tally(*derived, links).count().isZero();
    bool found = false;
    list(links, 0, 1, budget, [&](const Proof&) { found = true; });
    return found;
}

std::optional<Count> Pruner::quickCount(const Links& links, const Budget& budget) {
    if (const Forest* packed = countable(budget))
        return Tally(*packed, links).count();
    if (plain_ != nullptr || !hasCounter(*frame_, calculus_))
        return std::nullopt;
    try {
        Budget brief = budget.withSteps(limits::stepsToPackLP);
        return counterOf(*frame_, calculus_, links)->count(brief);
    } catch (const Stopped&) {
        return std::nullopt;
    }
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
