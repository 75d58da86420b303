#include "core/prover/packing.h"

#include "core/engines/aarts/nl_chart.h"
#include "core/engines/classical/sequent_search.h"
#include "core/engines/focus/focus.h"
#include "core/engines/fowler/chart.h"
#include "core/engines/morrill/tabling.h"
#include "core/engines/pentus/regions.h"
#include "core/engines/rewriting/tree_chart.h"
#include "core/forest/unify.h"
#include "core/net/intuitionistic.h"
#include "core/prover/counting.h"
#include "core/support/limits.h"

#include <utility>

namespace lambent {

bool isPackable(const Frame& frame, Calculus calculus) {
    return !whyNotFocusable(frame, calculus) || !whyNoRegions(frame, calculus);
}

namespace {

/// The count, with a forest of one proof.
Packed packCounted(ProofCounter& counter, Budget& budget) {
    const Count count = counter.count(budget);
    Forest::Builder builder;
    Forest::Node root = Forest::none;
    for (const Link link : count.isZero() ? Links() : counter.at(0, budget)) {
        const Forest::Node rest = std::exchange(root, Forest::none);
        builder.add(root, rest == Forest::none ? Forest::unit : rest, Forest::unit, link);
    }
    return {std::move(builder).finish(root), Engine::Focus, count};
}

/// Engine 0 is the chart, and 1 is focused search. Each gets four times as many steps in its next turn. An engine
/// that runs out of memory is `full`, and gets no more turns.
Packed inTurns(const std::array<std::function<Packed(Budget&)>, 2>& engines, int opener, Budget& budget) {
    std::array<bool, 2> full{};
    for (std::uint64_t steps = opener == 0 ? limits::stepsOfFirstTurn : limits::stepsOfFirstTurn / 4;;
         steps = std::min(4 * steps, std::uint64_t{1} << 60)) {
        for (const int engine : {opener, 1 - opener}) {
            Budget part = full.at(1 - engine) ? budget : budget.withSteps(engine == 0 ? 3 * steps : steps);
            try {
                if (!full.at(engine))
                    return engines.at(engine)(part);
            } catch (const Stopped&) {
                budget.spend(steps);
                budget.check();
                if (full.at(1 - engine))
                    throw;
                full.at(engine) = !part.exhausted();
            }
        }
    }
}

} // namespace

Packed packByFocus(const Frame& frame, Calculus calculus, bool numbered, Budget& budget, Trace* trace) {
    if (!numbered && trace == nullptr && hasCounter(frame, calculus))
        return packCounted(*counterOf(frame, calculus), budget);
    Packed packed{.engine = Engine::Focus};
    packed.forest = focusedForest(frame, calculus,
                                  {.trace = trace, .count = numbered ? nullptr : &packed.count.emplace()}, budget);
    return packed;
}

Packed packProofs(const Frame& frame, Calculus calculus, bool numbered, Budget& budget, Trace* trace) {
    const auto byChart = [&](Budget& part) {
        return !isAssociative(calculus) ? Packed{nlForest(frame, part, trace), Engine::Nl}
                                        : Packed{chartForest(frame, calculus, part, trace), Engine::Chart};
    };
    const auto counter =
        !numbered && trace == nullptr && hasCounter(frame, calculus) ? counterOf(frame, calculus) : nullptr;
    const auto byFocus = [&](Budget& part) { // a counter goes on where its last turn ended
        return counter ? packCounted(*counter, part) : packByFocus(frame, calculus, numbered, part, trace);
    };
    if (whyNoChart(frame, calculus) && whyNoNlChart(frame, calculus))
        return whyNotFocusable(frame, calculus)
                   ? Packed{regionForest(frame, calculus, budget, trace), Engine::Regions}
                   : byFocus(budget);

    return inTurns({byChart, byFocus}, numbered || !isAssociative(calculus) ? 0 : 1, budget);
}

std::optional<Packed> packClassicalDirectly(const Frame& frame, Calculus calculus, bool numbered, Budget& budget,
                                            Trace* trace) {
    const Calculus part = intuitionisticPartOf(calculus);
    // A trace must tell of the user's own formulas.
    if (const auto own = trace == nullptr ? intuitionisticFrame(frame) : std::nullopt;
        own && isPackable(*own, part))
        return isPlanar(part) ? packProofs(*own, part, numbered, budget)
                              : packByFocus(*own, part, numbered, budget);
    if (whyNoRegions(frame, calculus))
        return std::nullopt;
    return Packed{regionForest(frame, calculus, budget, trace), Engine::Regions};
}

bool hasForest(const Frame& frame, Calculus calculus) {
    return isClassical(calculus) || isLabelled(calculus) || !whyNoRewriting(frame, calculus) ||
           isPackable(frame, calculus);
}

Packed packNumbered(const Frame& frame, Calculus calculus, Budget& budget, Trace* trace) {
    if (isClassical(calculus)) {
        std::optional<Packed> packed = packClassicalDirectly(frame, calculus, true, budget, trace);
        return packed ? std::move(*packed)
                      : Packed{sequentForest(frame, calculus, budget, trace), Engine::Sequents};
    }
    if (hasPostulates(calculus))
        return {rewritingForest(frame, budget, trace), Engine::Rewriting};
    Packed packed = isLabelled(calculus) ? Packed{clausalForest(frame, calculus, budget), Engine::Clausal}
                    : isPlanar(calculus) ? packProofs(frame, calculus, true, budget, trace)
                                         : packByFocus(frame, calculus, true, budget, trace);
    packed.forest = unified(std::move(packed.forest), frame, budget);
    return packed;
}

} // namespace lambent
