#pragma once

#include "core/forest/counter.h"
#include "core/net/frame.h"

#include <memory>

namespace lambent {

/// Counts the proofs of LP over multisets of formulas. The work grows with the product of how often each formula
/// occurs, where a forest grows with the power set of the words. It numbers the proofs as focusedForest() does, and
/// work that was stopped goes on where it was. No input may yield a product, and the frame must outlive the
/// counter.
std::unique_ptr<ProofCounter> multisetCounter(const Frame& frame, Links given);

} // namespace lambent
