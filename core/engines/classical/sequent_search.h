#pragma once

#include "core/forest/forest.h"
#include "core/logic/trace.h"
#include "core/net/frame.h"

/// The engine "sequents": focused search in the one-sided calculus. sequent_search.cpp explains the method.
namespace lambent {

std::optional<std::string> whyNoSequentSearch(const Frame& frame, Calculus calculus);

/// All the focused derivations of a classical sequent. Several may have the same links, so this forest tells which
/// links are in some proof, but not in how many. In the trace, the `inputs` of a step that focuses are
/// its node and the number of other formulas. Throws Stopped.
Forest focusedDerivations(const Frame& frame, Calculus calculus, Budget& budget, Trace* trace = nullptr);

/// The same with each proof once. Throws Stopped.
Forest sequentForest(const Frame& frame, Calculus calculus, Budget& budget, Trace* trace = nullptr);

} // namespace lambent
