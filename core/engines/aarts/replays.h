#pragma once

#include "core/engines/entry_chart.h"
#include "core/engines/replay.h"
#include "core/engines/stretch.h"
#include "core/forest/forest.h"

namespace lambent {

/// What the replays of Aarts's two charts share.
class AartsReplay : public Replay {
protected:
    /// Fills the chart, recording its steps in `trace_` and a sentence on the outcome in `closing_`.
    template <class Filled>
    void record(Filled& chart, Budget& budget) {
        try {
            Budget small = budget.withMemory(mostReplayBytes);
            const Forest forest = chart.fill(small, &trace_);
            closing_ = closingOfChart(Tally(forest, {}).count());
        } catch (const Stopped& stop) {
            closing_ = closingOfSearch(0, stop.what());
        }
    }
};

/// The types of each stretch of words in a triangular table, with the derivation of the step's arrow as its detail.
std::shared_ptr<const Replay> nlReplay(ChartInput input, Budget& budget);
/// The paths of arrow types with their ε-arcs (figures 3.5 and 3.6), with the pending edge as its detail.
std::shared_ptr<const Replay> l2Replay(ChartInput input, Budget& budget);

} // namespace lambent
