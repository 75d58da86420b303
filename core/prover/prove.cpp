// How the engine is chosen. An engine that the caller names is used as it is; Engine::Auto takes the first case
// that applies:
// - A classical sequent goes to the engines of L* or LP if it is one of theirs, then to the chart of regions, and
//   then to the search for one-sided sequents. If that gives up, net search takes over.
// - The modal calculus goes to the chart of trees, and a sequent whose features have variables is packed whole and
//   then unified. If that gives up, net search takes over.
// - A labelled calculus goes to clausal resolution.
// - Where an input yields a product, L and L* go to the chart of regions. NL and LP are counted in a larger
//   calculus, and listed by net search. If the packing gives up, net search takes over.
// - In LP, net search looks briefly for a verdict, and focused search then counts over multisets. If that gives up,
//   net search counts instead.
// - Otherwise a chart and focused search take turns, in packProofs(). Focused search alone is tried first when only
//   a verdict is wanted, or when the sequent is long enough that the count may be out of reach.
// Whichever engine answers, Derivable rests on a proof that the checker has accepted, and Underivable on a search
// that ran to its end. A search that is stopped before it has a verdict gives Undecided, with the reason.

#include "core/prover/prove.h"

#include "core/engines/classical/sequent_search.h"
#include "core/engines/focus/focus.h"
#include "core/engines/moot/proof_search.h"
#include "core/engines/pentus/regions.h"
#include "core/engines/rewriting/tree_chart.h"
#include "core/forest/distinct.h"
#include "core/net/rewriter.h"
#include "core/prosody/algebra.h"
#include "core/prover/answering.h"
#include "core/prover/counting.h"
#include "core/prover/pruner.h"
#include "core/support/assertion.h"
#include "core/support/error.h"
#include "core/support/limits.h"

namespace lambent {
namespace {

/// One run of prove().
class Prover : public Answering {
public:
    using Answering::Answering;

    Answer run() {
        attempt([&] {
            if (options_.engine == Engine::Auto)
                chooseEngine();
            else if (options_.engine == Engine::Focus) // not by its row: it can stop early, or only count
                focused();
            else if (rowOf(options_.engine).pack != nullptr)
                packWith(options_.engine);
            else
                search();
        });
        LAMBENT_ASSERT(answer_.verdict != Verdict::Underivable || answer_.count == Count(0));
        LAMBENT_ASSERT(answer_.verdict != Verdict::Undecided || (!answer_.count && !answer_.stopped.empty()));
        return answer_;
    }

private:
    void chooseEngine() {
        if (isClassical(calculus_))
            classical();
        else if (!whyNoRewriting(*frame_, calculus_))
            rewritten();
        else if (frame_->hasFeatures() || hasPostulates(calculus_))
            packOrSearch(hasForest(*frame_, calculus_),
                         [this](Budget& most) { return packNumbered(*frame_, calculus_, most, options_.trace); });
        else if (isLabelled(calculus_))
            packWith(Engine::Clausal);
        else if (hasHost(*frame_, calculus_))
            hosted();
        else if (hasMultisets(calculus_))
            commutative();
        else if (whyNotFocusable(*frame_, calculus_))
            packOrSearch(!whyNoRegions(*frame_, calculus_), [this](Budget& most) {
                return Packed{regionForest(*frame_, calculus_, most, options_.trace), Engine::Regions};
            });
        else
            focused();
    }

    void packWith(Engine engine) {
        answer_.engine = engine;
        read({rowOf(engine).pack(*frame_, calculus_, *budget_, options_.trace), engine}, options_.limit);
    }

    /// Packing gets only a share of the time, so that net search may still find a proof if it gives up.
    void packOrSearch(bool packable, const std::function<Packed(Budget&)>& pack) {
        Packed packed;
        Budget most = hasMultisets(calculus_) ? budget_->withSteps(limits::stepsToPackLP)
                                              : budget_->withShare(limits::shareOfPacking);
        if (packable && succeeds([&] { packed = pack(most); }))
            read(packed, options_.limit);
        else
            search();
    }

    void hosted() {
        Packed packed;
        Budget most = budget_->withShare(limits::shareOfPacking);
        if (options_.decide || options_.trace != nullptr ||
            !succeeds([&] { packed = packInHost(*frame_, calculus_, most); })) {
            search();
            return;
        }
        read(packed, 0);
        listBySearch();
    }

    void classical() {
        Budget most = budget_->withShare(limits::shareOfPacking);
        std::optional<Packed> packed;
        std::optional<Forest> derivations;
        attempt([&] {
            packed = packClassicalDirectly(*frame_, calculus_, options_.limit > 0, most, options_.trace);
            if (packed)
                return;
            derivations = focusedDerivations(*frame_, calculus_, most, options_.trace);
            if (!options_.decide)
                packed = Packed{withoutRepeats(*derivations, *budget_), Engine::Sequents};
        });
        if (packed) {
            read(*packed, options_.limit);
        } else if (derivations) { // they give a verdict and one proof, but no count
            options_.decide = true;
            read({std::move(*derivations), Engine::Sequents}, std::min<std::uint64_t>(options_.limit, 1));
        } else {
            answer_.stopped.clear();
            search();
        }
    }

    /// Where a postulate makes trees grow, the proofs that were found are listed, but not counted.
    void rewritten() {
        bool complete = true;
        packOrSearch(true, [&](Budget& most) {
            ModalProofs proofs = modalProofs(*frame_, most, options_.trace);
            complete = proofs.complete;
            if (!complete && proofs.forest.root() == Forest::none)
                throw Stopped(std::string(endlessRewriting));
            options_.packedSink = complete ? options_.packedSink : nullptr;
            return Packed{std::move(proofs.forest), Engine::Rewriting};
        });
        if (!complete && answer_.engine == Engine::Rewriting && !options_.decide) {
            answer_.count.reset();
            answer_.stopped = endlessRewriting;
        }
    }

    /// Packs all the proofs. With `briefly`, throws Stopped after about as many steps as a person will wait for.
    Packed packAll(bool briefly = false) {
        Budget budget = briefly ? budget_->withSteps(limits::stepsForBriefPacking) : *budget_;
        const bool numbered = options_.limit > 0;
        return options_.engine == Engine::Auto ? packProofs(*frame_, calculus_, numbered, budget, options_.trace)
                                               : packByFocus(*frame_, calculus_, numbered, budget, options_.trace);
    }

    Packed packOne(Budget budget) const {
        return {focusedForest(*frame_, calculus_, {.firstOnly = true, .trace = options_.trace}, budget),
                Engine::Focus};
    }

    /// Answers by the sequent's counter. False if it has none, or if that does not count them within `allowance`.
    bool countBy(Budget allowance) {
        if (options_.trace != nullptr || !hasCounter(*frame_, calculus_))
            return false;
        const std::unique_ptr<ProofCounter> counter = counterOf(*frame_, calculus_);
        Count count;
        if (!succeeds([&] { count = counter->count(allowance); }))
            return false;
        Packed packed;
        Budget brief = allowance.withSteps(limits::stepsToPackLP);
        if (hasMultisets(calculus_) && whyNotFocusable(*frame_, calculus_)) {
            read(*counter, count, 0); // it is too large for a forest, so net search numbers its proofs
            listBySearch();
        } else if (count.atMost(options_.limit) > limits::proofsWithoutForest &&
                   succeeds([&] { packed = packByFocus(*frame_, calculus_, true, brief); })) {
            read(packed, options_.limit);
        } else {
            read(*counter, count, options_.limit);
        }
        return true;
    }

    /// Packs the proofs. A long sequent is decided first, so that there is a verdict even if the count is out of
    /// reach.
    void focused() {
        answer_.engine = Engine::Focus;
        if (frame_->atomCount() < limits::atomsToDecideFirst) {
            if (options_.decide || options_.limit > 0 || !countBy(budget_->withSteps(limits::stepsOfFirstTurn / 4)))
                read(options_.decide ? packOne(*budget_) : packAll(), options_.limit);
            return;
        }
        Packed one;
        Packed all;
        if (!succeeds([&] { one = packOne(budget_->withSteps(limits::stepsForOneProof)); })) {
            if (succeeds([&] { all = packAll(true); })) { // the chart is far quicker on a long text
                read(all, options_.limit);
                return;
            }
            one = packOne(*budget_);
        }
        if (one.forest.root() != Forest::none && !options_.decide) {
            if (options_.limit > 0 && options_.trace == nullptr &&
                survey(*frame_, calculus_, {}, *budget_).tooLarge &&
                countBy(budget_->withShare(limits::shareOfPacking)))
                return;
            if (attempt([&] { all = packAll(); })) {
                read(all, options_.limit);
                return;
            }
        }
        options_.decide = true; // there is no proof, or the count is not wanted or out of reach
        read(one, options_.limit);
    }

    /// For LP. Net search decides far sooner than focused search does, but cannot share work when it counts.
    void commutative() {
        if (options_.decide || (options_.trace != nullptr && whyNotFocusable(*frame_, calculus_))) {
            search();
            return;
        }
        Budget glance = budget_->withSteps(limits::stepsForVerdictInLP);
        succeeds([&] {
            ProofSearch nets(*frame_, calculus_, {}, options_.trace);
            nets.settleForOne();
            if (nets.next(glance))
                answer_.verdict = Verdict::Derivable;
            else
                settle(0);
        });
        answer_.engine = Engine::Net;
        Budget most = budget_->withShare(limits::shareOfPacking);
        if (answer_.verdict == Verdict::Underivable || countBy(most))
            return;
        Packed packed;
        if (options_.trace != nullptr &&
            succeeds([&] { packed = packByFocus(*frame_, calculus_, options_.limit > 0, most, options_.trace); }))
            read(packed, options_.limit);
        else
            search();
    }
};

/// Lists the lightest proofs first, and then counts in the time that is left.
Answer proveRanked(const Frame& frame, Calculus calculus, ProveOptions options, Budget& budget,
                   const ProofSink& sink) {
    const std::uint64_t wanted = options.decide ? 1 : options.limit;
    std::uint64_t listed = 0;
    std::string stopped;
    try {
        Budget most = budget.withShare(limits::shareOfPacking);
        Pruner pruner(frame, calculus);
        const bool packs = rowOf(options.engine).pack != nullptr;
        const Forest own = packs ? rowOf(options.engine).pack(frame, calculus, most, nullptr) : Forest();
        Ranking ranking = options.engine == Engine::Auto ? pruner.ranking({}, most)
                                                         : Ranking(frame, calculus, packs ? &own : nullptr, {});
        const bool some =
            Prover(frame, calculus, {options.engine, 0, true}, most, {}).run().verdict != Verdict::Underivable;
        for (std::optional<Proof> proof; some && listed < wanted && (proof = ranking.next(most)); ++listed)
            sink(*proof);
    } catch (...) {
        stopped = whyStopped();
    }
    options.limit = 0;
    Answer answer = Prover(frame, calculus, options, budget, {}).run();
    answer.verdict = listed > 0 ? Verdict::Derivable : answer.verdict;
    answer.stopped = stopped.empty() || answer.verdict == Verdict::Underivable ? answer.stopped : stopped;
    return answer;
}

} // namespace

Answer prove(const Frame& frame, Calculus calculus, const ProveOptions& options, Budget& budget,
             const ProofSink& sink) {
    checkFits(frame.sequent(), calculus);
    if (const auto why = whyNotApplicable(options.engine, frame, calculus))
        throw InputError(*why + " The net engine takes every sequent.");
    if (options.ranked && options.limit > 0 && sink)
        return proveRanked(frame, calculus, options, budget, sink);
    return Prover(frame, calculus, options, budget, sink).run();
}

} // namespace lambent
