#pragma once

#include "core/engines/entry_chart.h"

namespace lambent {

/// Fowler's chart over all the entries of a sentence: its row of atoms branches where a word has several.
std::unique_ptr<EntryChart> chartOverEntries(Frame frame, const Stretches& stretches, Calculus calculus);

} // namespace lambent
