#include "core/prover/engines.h"

#include "core/engines/aarts/l2_chart.h"
#include "core/engines/aarts/nl_chart.h"
#include "core/engines/aarts/over_entries.h"
#include "core/engines/aarts/replays.h"
#include "core/engines/classical/sequent_replay.h"
#include "core/engines/classical/sequent_search.h"
#include "core/engines/focus/focus.h"
#include "core/engines/focus/focus_replay.h"
#include "core/engines/fowler/chart_replay.h"
#include "core/engines/fowler/over_entries.h"
#include "core/engines/moot/search_replay.h"
#include "core/engines/morrill/resolution.h"
#include "core/engines/morrill/resolution_figure.h"
#include "core/engines/morrill/tabling.h"
#include "core/engines/pentus/region_replay.h"
#include "core/engines/pentus/regions.h"
#include "core/engines/rewriting/rewriting_replay.h"
#include "core/engines/rewriting/tree_chart.h"
#include "core/support/limits.h"
#include "core/support/names.h"
#include "core/support/rows.h"

namespace lambent {
namespace {

std::optional<std::string> takesAll(const Frame& /*frame*/, Calculus /*calculus*/) {
    return std::nullopt;
}

Forest packFocused(const Frame& frame, Calculus calculus, Budget& budget, Trace* trace) {
    return focusedForest(frame, calculus, {.trace = trace}, budget);
}

/// Packs the proofs by tabled resolution. The trace comes from a separate run of Morrill's plain strategy, which a
/// reader can follow.
Forest packResolved(const Frame& frame, Calculus calculus, Budget& budget, Trace* trace) {
    if (trace != nullptr)
        traceResolution(frame, calculus, *trace, budget.withShare(limits::shareOfTrace));
    return clausalForest(frame, calculus, budget);
}

/// Adapts to EngineRow::pack an engine that serves one calculus, and so has no parameter for it.
template <auto Pack>
Forest inItsCalculus(const Frame& frame, Calculus /*calculus*/, Budget& budget, Trace* trace) {
    return Pack(frame, budget, trace);
}

/// Adapts to EngineRow::replay a replay over lexical entries, by taking the sequent as a sentence whose words have
/// one entry each.
template <auto ReplayOverEntries>
std::shared_ptr<const Replay> asOneRow(const Frame& frame, Calculus /*calculus*/, Budget& budget) {
    return ReplayOverEntries({frame, inARow(frame.sequent().antecedent.size())}, budget);
}

std::shared_ptr<const Replay> chartReplay(const Frame& frame, Calculus calculus, Budget& budget) {
    return std::make_shared<ChartReplay>(frame, calculus, budget);
}

std::shared_ptr<const Replay> replayOfAnyNet(const Frame& frame, Calculus /*calculus*/, Budget& budget) {
    return rewritingReplay(frame, {}, budget);
}

constexpr auto engineTable = std::to_array<EngineRow>({
    {.engine = Engine::Auto, .name = "auto", .whyNot = takesAll, .unifies = true},
    {Engine::Net, "net", takesAll, nullptr, nullptr, "Net search", 6, searchReplay, nullptr, nullptr, true},
    {Engine::Focus, "focus", whyNotFocusable, packFocused, nullptr, "Focused search", 8, focusReplay},
    {Engine::Chart, "chart", whyNoChart, chartForest, chartOverEntries, "Fowler’s chart", 1, chartReplay},
    {Engine::Clausal, "clausal", whyNoClauses, packResolved, nullptr, "Resolution", 4, resolutionReplay},
    {Engine::Nl, "nl", whyNoNlChart, inItsCalculus<nlForest>, nlChartOverEntries, "NL chart", 2, asOneRow<nlReplay>,
     nlReplay},
    {Engine::L2, "l2", whyNoL2Chart, inItsCalculus<l2Forest>, l2ChartOverEntries, "Second-order chart", 3,
     asOneRow<l2Replay>, l2Replay},
    {Engine::Regions, "regions", whyNoRegions, regionForest, nullptr, "Chart of regions", 7, regionReplay},
    {Engine::Rewriting, "rewriting", whyNoRewriting, inItsCalculus<rewritingForest>, nullptr, "Rewriting", 5,
     replayOfAnyNet, nullptr, rewritingReplay, true},
    {Engine::Sequents, "sequents", whyNoSequentSearch, sequentForest, nullptr, "Sequent search", 9, sequentReplay},
});

constexpr auto tabledEngines = keysOf<&EngineRow::engine>(engineTable);
static_assert(isInOrder(tabledEngines));

} // namespace

std::span<const EngineRow> engineRows() {
    return engineTable;
}

const EngineRow& rowOf(Engine engine) {
    return engineTable.at(static_cast<std::size_t>(engine));
}

std::string_view nameOf(Engine engine) {
    return rowOf(engine).name;
}

Engine engineNamed(std::string_view name) {
    return choiceNamed(name, tabledEngines, "engine");
}

std::optional<std::string> whyNotApplicable(Engine engine, const Frame& frame, Calculus calculus) {
    if (frame.hasFeatures() && !rowOf(engine).unifies)
        return "The engine " + std::string(nameOf(engine)) + " does not unify features by itself.";
    return rowOf(engine).whyNot(frame, calculus);
}

} // namespace lambent
