#pragma once

#include "core/net/frame.h"
#include "core/proof/checker.h"
#include "core/support/budget.h"

namespace lambent {

struct Sequentialised {
    Derivation derivation;
    std::vector<NodeId> nodes; ///< for each inference, the node that it introduces
};

/// Reads links that cover every atom as a focused sequent derivation, in time n log n. The checker accepts the
/// derivation in a calculus exactly when the links are a proof in that calculus. It is not for the modal or the
/// classical calculi.
Sequentialised sequentialise(const Frame& frame, const Links& links);

/// Runs the checker on links that validated() accepts; they need not cover every atom. A returned Proof has exactly
/// these links. In the modal calculus the derivation has to be searched for, as have the jumps of some ⊥s, and so
/// the objection may be Undecided.
Checked certify(const Frame& frame, Calculus calculus, const Links& links);
/// The same, where that search also ends when the budget does.
Checked certify(const Frame& frame, Calculus calculus, const Links& links, const Budget& budget);
/// As certify(), but throws Stopped in place of that objection.
Checked certifyOrStop(const Frame& frame, Calculus calculus, const Links& links, const Budget& budget = {});

/// Turns links that an engine claims to be a proof into a Proof. Throws std::logic_error if the checker objects,
/// and Stopped as certifyOrStop() does.
Proof vouchFor(const Frame& frame, Calculus calculus, const Links& links);

} // namespace lambent
