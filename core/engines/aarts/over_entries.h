#pragma once

#include "core/engines/entry_chart.h"

namespace lambent {

/// Aarts's two charts over all the entries of a sentence. The first is for NL and the second for L, so both ignore
/// `calculus`.
std::unique_ptr<EntryChart> nlChartOverEntries(Frame frame, const Stretches& stretches, Calculus calculus);
std::unique_ptr<EntryChart> l2ChartOverEntries(Frame frame, const Stretches& stretches, Calculus calculus);

} // namespace lambent
