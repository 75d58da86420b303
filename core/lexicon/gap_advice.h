#pragma once

#include "core/lexicon/lattice.h"
#include "core/support/budget.h"

namespace lambent {

/// For a sentence without a proof: what to do, if a word wants a clause with a gap and only the place of that gap
/// seems to stand in the way. Otherwise empty, and also if that is not known within a few steps.
std::string adviceOnGap(const Lattice& lattice, Calculus calculus, const Budget& budget);

} // namespace lambent
