#pragma once

#include "core/forest/forest.h"
#include "core/logic/trace.h"
#include "core/net/frame.h"
#include "core/support/budget.h"

#include <optional>
#include <string>

/// Memoised focused sequent search. Focused proofs match nets one to one unless an implication on the left yields a
/// product, which can be taken apart at many places of one proof.
namespace lambent {

/// An input that yields a product, if there is one.
std::optional<NodeId> yielderOfProduct(const Frame& frame);

/// Why focused search cannot take this sequent, or nothing if it can.
std::optional<std::string> whyNotFocusable(const Frame& frame, Calculus calculus);

struct FocusOptions {
    Links given;            ///< find only the proofs that contain these links
    bool firstOnly = false; ///< stop at one proof
    Trace* trace = nullptr; ///< a step's `span` is the link between a goal and the head in focus
    /// If set, receives the number of proofs. The forest then keeps one edge for each node, so it holds just one
    /// proof and takes less memory.
    Count* count = nullptr;
};

/// The proofs of a sequent that whyNotFocusable() accepts. Throws Stopped.
Forest focusedForest(const Frame& frame, Calculus calculus, const FocusOptions& options, Budget& budget);

} // namespace lambent
