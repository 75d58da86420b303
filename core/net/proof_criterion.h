#pragma once

#include "core/net/criterion.h"
#include "core/net/frame.h"
#include "core/proof/checker.h"

#include <memory>

namespace lambent {

/// The criterion of a calculus. Its judge() gives the checker the last word, and keeps the Proof.
class ProofCriterion : public Criterion {
public:
    /// Moves out the Proof of the links that judge() last accepted. Call it at most once for each acceptance.
    Proof takeProof() { return std::move(proof_).value(); }

protected:
    std::optional<Proof> proof_;
};

/// The frame must outlive the criterion.
std::unique_ptr<ProofCriterion> criterionOf(const Frame& frame, Calculus calculus);

/// Marks the open cells that are crossing, cyclic or disconnected: Moot's two filters or their classical
/// counterparts, and planarity. They are necessary conditions only. If the budget runs out, the cells that were not
/// yet judged become undecided.
void applyFilters(Matrices& matrices, const Frame& frame, Calculus calculus, const Links& links, Budget& budget);

} // namespace lambent
