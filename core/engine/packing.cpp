#include "core/engine/packing.h"

#include "core/chart/chart.h"
#include "core/chart/nl_chart.h"
#include "core/chart/regions.h"
#include "core/focus/focus.h"

namespace lambent {

bool isPackable(const Frame& frame, Calculus calculus) {
    return !whyNotFocusable(frame, calculus) || !whyNoRegions(frame, calculus);
}

Packed packProofs(const Frame& frame, Calculus calculus, bool numbered, Budget& budget, Trace* trace) {
    constexpr std::uint64_t firstSteps = 30'000'000;
    const auto byChart = [&](Budget part) {
        return calculus == Calculus::NL ? Packed{nlForest(frame, part, trace), Engine::Nl}
                                        : Packed{chartForest(frame, calculus, part, trace), Engine::Chart};
    };
    const auto byFocus = [&](Budget part) {
        return Packed{focusedForest(frame, calculus, {.trace = trace}, part), Engine::Focus};
    };
    if (whyNoChart(frame, calculus) && whyNoNlChart(frame, calculus))
        return whyNotFocusable(frame, calculus)
                   ? Packed{regionForest(frame, calculus, budget, trace), Engine::Regions}
                   : byFocus(budget);
    try {
        if (numbered || calculus == Calculus::NL)
            return byChart(budget.withSteps(firstSteps));
    } catch (const Stopped&) {
        budget.check();
    }
    try {
        return byFocus(budget.withShare(0.6));
    } catch (const Stopped&) {
        budget.check();
    }
    return byChart(budget);
}

} // namespace lambent
