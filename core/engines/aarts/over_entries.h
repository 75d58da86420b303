#pragma once

#include "core/engines/entry_chart.h"

namespace lambent {

/// Aarts's two charts over all the entries of a sentence. Each is for one calculus.
std::unique_ptr<EntryChart> nlChartOverEntries(Frame frame, const Stretches& stretches, Calculus calculus);
std::unique_ptr<EntryChart> l2ChartOverEntries(Frame frame, const Stretches& stretches, Calculus calculus);

} // namespace lambent
