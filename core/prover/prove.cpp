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
#include "core/net/sequentialise.h"
#include "core/prosody/algebra.h"
#include "core/prover/counting.h"
#include "core/prover/pruner.h"
#include "core/support/assertion.h"
#include "core/support/error.h"
#include "core/support/limits.h"

namespace lambent {
namespace {

/// One run of prove(). The answer is filled in as the work goes on, so a run that is stopped keeps what it has
/// found.
class Prover {
public:
    Prover(const Frame& frame, Calculus calculus, const ProveOptions& options, Budget& budget,
           const ProofSink& sink)
        : frame_(&frame), calculus_(calculus), options_(options), budget_(&budget), sink_(&sink) {
        if (options.decide)
            options_.limit = std::min<std::uint64_t>(options.limit, 1);
    }

    Answer run() {
        attempt([&] {
            if (options_.engine == Engine::Auto)
                chooseEngine();
            else if (options_.engine == Engine::Focus) // not by its row: it can stop early, or only count
                focused();
            else if (rowOf(options_.engine).pack != nullptr)
                packWith(options_.engine);
            else
                enumerate(*budget_, !options_.decide);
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

    /// Runs `work`, and tells whether it ran to its end. If it was stopped, the answer gets the reason.
    template <class Work>
    bool attempt(const Work& work) {
        try {
            answer_.stopped.clear();
            work();
            return true;
        } catch (...) {
            answer_.stopped = whyStopped();
            return false;
        }
    }

    void list(const Proof& proof) const {
        if (*sink_)
            (*sink_)(proof);
    }

    void settle(const Count& count) {
        answer_.verdict = count.isZero() ? Verdict::Underivable : Verdict::Derivable;
        if (count.isZero() || !options_.decide)
            answer_.count = count;
    }

    /// Net search: lists up to the limit, and with `counting` goes on through all the proofs.
    void enumerate(Budget& budget, bool counting) {
        answer_.engine = Engine::Net;
        ProofSearch search(*frame_, calculus_, {}, options_.trace);
        if (!counting && !answer_.count && options_.trace == nullptr)
            search.settleForOne();
        for (std::uint64_t found = 0; counting || found < std::max<std::uint64_t>(options_.limit, 1); ++found) {
            const auto proof = search.next(budget);
            if (!proof) {
                settle(found);
                return;
            }
            answer_.verdict = Verdict::Derivable;
            if (found < options_.limit)
                list(*proof);
        }
    }

    void read(const Packed& packed, std::uint64_t limit) { read(packed.forest, limit, packed.count); }

    /// Settles the verdict and the count from a forest, and lists up to `limit` proofs. The first proof is checked
    /// even if none is to be listed. `count`, if given, replaces the forest's own count.
    void read(const Forest& forest, std::uint64_t limit, const std::optional<Count>& count = {}) {
        const Tally tally(forest, {});
        const std::uint64_t wanted = tally.count().atMost(std::max<std::uint64_t>(limit, 1));
        if (wanted == 0)
            settle(0);
        for (std::uint64_t index = 0; index < wanted; ++index) {
            const Proof proof = vouchFor(*frame_, calculus_, tally.at(index));
            if (index == 0)
                settle(count.value_or(tally.count()));
            if (limit > 1 && options_.packedSink != nullptr) {
                (*options_.packedSink)(tally.count(), wanted, [&](std::uint64_t number) {
                    return vouchFor(*frame_, calculus_, tally.at(number));
                });
                return;
            }
            if (index < limit)
                list(proof);
            if (index + 1 < wanted)
                budget_->spend(100 * (proof.lines().size() + proof.steps().size()));
        }
    }

    /// As read(), for a counter.
    void read(ProofCounter& counter, const Count& count, std::uint64_t limit) {
        const std::uint64_t wanted = count.atMost(std::max<std::uint64_t>(limit, 1));
        if (wanted == 0)
            settle(0);
        for (std::uint64_t index = 0; index < wanted; ++index) {
            const Proof proof = vouchFor(*frame_, calculus_, counter.at(index, *budget_));
            if (index == 0)
                settle(count);
            if (index < limit)
                list(proof);
        }
    }

    /// Lists proofs that have been counted, in the order of net search.
    void listBySearch() {
        if (options_.limit > 0 && answer_.verdict == Verdict::Derivable)
            enumerate(*budget_, false);
    }

    void hosted() {
        Packed packed;
        Budget most = budget_->withShare(limits::shareOfPacking);
        if (options_.decide || options_.trace != nullptr ||
            !attempt([&] { packed = packInHost(*frame_, calculus_, most); })) {
            answer_.stopped.clear();
            enumerate(*budget_, !options_.decide);
            return;
        }
        answer_.engine = packed.engine;
        read(packed, 0);
        listBySearch();
    }

    void packWith(Engine engine) {
        answer_.engine = engine;
        read(rowOf(engine).pack(*frame_, calculus_, *budget_, options_.trace), options_.limit);
    }

    /// Packing gets only a share of the time, so that net search may still find a proof if it gives up.
    template <class Pack>
    void packOrSearch(bool packable, const Pack& pack) {
        Packed packed;
        Budget most = hasMultisets(calculus_) ? budget_->withSteps(limits::stepsToPackLP)
                                              : budget_->withShare(limits::shareOfPacking);
        if (packable && attempt([&] { packed = pack(most); })) {
            answer_.engine = packed.engine;
            read(packed, options_.limit);
            return;
        }
        answer_.stopped.clear();
        enumerate(*budget_, !options_.decide);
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
            answer_.engine = packed->engine;
            read(*packed, options_.limit);
        } else if (derivations) { // they give a verdict and one proof, but no count
            answer_.engine = Engine::Sequents;
            options_.decide = true;
            read(*derivations, std::min<std::uint64_t>(options_.limit, 1));
        } else {
            answer_.stopped.clear();
            enumerate(*budget_, !options_.decide);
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
        Packed packed = options_.engine == Engine::Auto
                            ? packProofs(*frame_, calculus_, numbered, budget, options_.trace)
                            : packByFocus(*frame_, calculus_, numbered, budget, options_.trace);
        answer_.engine = packed.engine;
        return packed;
    }

    Forest packOne(Budget budget) const {
        return focusedForest(*frame_, calculus_, {.firstOnly = true, .trace = options_.trace}, budget);
    }

    /// Answers by the sequent's counter. False if it has none, or if that does not count them within `allowance`.
    bool countBy(Budget allowance) {
        if (options_.trace != nullptr || !hasCounter(*frame_, calculus_))
            return false;
        const std::unique_ptr<ProofCounter> counter = counterOf(*frame_, calculus_);
        Count count;
        if (!attempt([&] { count = counter->count(allowance); })) {
            answer_.stopped.clear();
            return false;
        }
        answer_.engine = Engine::Focus;
        if (hasMultisets(calculus_) &&
            whyNotFocusable(*frame_, calculus_)) { // too large for a forest, so net search numbers its proofs
            read(*counter, count, 0);
            listBySearch();
            return true;
        }
        Packed packed;
        Budget brief = allowance.withSteps(limits::stepsToPackLP);
        if (count.atMost(options_.limit) > limits::proofsWithoutForest &&
            attempt([&] { packed = packByFocus(*frame_, calculus_, true, brief); })) {
            read(packed, options_.limit);
        } else {
            answer_.stopped.clear();
            read(*counter, count, options_.limit);
        }
        return true;
    }

    /// Packs the proofs. A long sequent is decided first, so that there is a verdict even if the count is out of
    /// reach.
    void focused() {
        answer_.engine = Engine::Focus;
        if (frame_->atomCount() < limits::atomsToDecideFirst) {
            if (options_.limit == 0 && !options_.decide &&
                countBy(budget_->withSteps(limits::stepsOfFirstTurn / 4)))
                return;
            options_.decide ? read(packOne(*budget_), options_.limit) : read(packAll(), options_.limit);
            return;
        }
        Forest one;
        Packed all;
        if (!attempt([&] { one = packOne(budget_->withSteps(limits::stepsForOneProof)); })) {
            if (attempt([&] { all = packAll(true); })) { // the chart is far quicker on a long text
                read(all, options_.limit);
                return;
            }
            answer_.stopped.clear();
            one = packOne(*budget_);
        }
        if (one.root() != Forest::none && !options_.decide && options_.limit > 0 && options_.trace == nullptr &&
            survey(*frame_, calculus_, {}, *budget_).tooLarge &&
            countBy(budget_->withShare(limits::shareOfPacking)))
            return;
        if (one.root() == Forest::none || (!options_.decide && attempt([&] { all = packAll(); }))) {
            read(all, options_.limit);
            return;
        }
        options_.decide = true; // the count is out of reach, but one proof is at hand
        read(one, options_.limit);
    }

    /// For LP. Net search decides far sooner than focused search does, but cannot share work when it counts.
    void commutative() {
        if (options_.decide || (options_.trace != nullptr && whyNotFocusable(*frame_, calculus_))) {
            enumerate(*budget_, !options_.decide);
            return;
        }
        Budget glance = budget_->withSteps(limits::stepsForVerdictInLP);
        attempt([&] {
            ProofSearch search(*frame_, calculus_, {}, options_.trace);
            search.settleForOne();
            if (search.next(glance))
                answer_.verdict = Verdict::Derivable;
            else
                settle(0);
        });
        answer_.engine = Engine::Net;
        if (answer_.verdict == Verdict::Underivable)
            return;
        Budget most = budget_->withShare(limits::shareOfPacking);
        if (countBy(most))
            return;
        Packed packed;
        if (options_.trace != nullptr &&
            attempt([&] { packed = packByFocus(*frame_, calculus_, options_.limit > 0, most, options_.trace); })) {
            answer_.engine = Engine::Focus;
            read(packed, options_.limit);
        } else {
            answer_.stopped.clear();
            enumerate(*budget_, true);
        }
    }

    const Frame* frame_;
    Calculus calculus_;
    ProveOptions options_;
    Budget* budget_;
    const ProofSink* sink_;
    Answer answer_;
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
