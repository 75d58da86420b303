#pragma once

#include "core/engines/aarts/nl_chart.h"
#include "core/forest/k_best.h"

namespace lambent {

/// The proofs of a full chart over several entries for a word, each with the total length of its links in the frame
/// of its own entries, in `unit`s, plus the weights of those entries. Throws Stopped.
KBest weighNlChart(const NlChart& chart, KBest::Weight unit, const std::vector<KBest::Weight>& entries,
                   Budget& budget);

} // namespace lambent
