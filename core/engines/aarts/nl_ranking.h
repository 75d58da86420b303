#pragma once

#include "core/engines/aarts/nl_chart.h"
#include "core/forest/k_best.h"

namespace lambent {

/// Ranks the proofs of a filled chart in which a word may have several entries. A proof weighs `unit` times the
/// total length of its links, measured in the frame of just the entries that it uses, plus the weights of those
/// entries. Throws Stopped.
KBest weighNlChart(const NlChart& chart, KBest::Weight unit, const std::vector<KBest::Weight>& entries,
                   Budget& budget);

} // namespace lambent
