#pragma once

#include "core/forest/forest.h"
#include "core/logic/trace.h"
#include "core/net/frame.h"

#include <optional>

/// The engine "rewriting", for the modal calculus.
namespace lambent {

std::optional<std::string> whyNoRewriting(const Frame& frame, Calculus calculus);

struct ModalProofs {
    Forest forest;
    bool complete = true; ///< if false, a postulate has made trees too large to follow, and proofs may be missing
};

/// The proofs, packed. The trace may be null. Throws Stopped.
ModalProofs modalProofs(const Frame& frame, Budget& budget, Trace* trace);
/// The same, but it throws Stopped unless they are complete.
Forest rewritingForest(const Frame& frame, Budget& budget, Trace* trace);

} // namespace lambent
