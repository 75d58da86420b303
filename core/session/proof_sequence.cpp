#include "core/session/proof_sequence.h"

#include "core/support/limits.h"

namespace lambent {

std::optional<Links> ProofSequence::at(const Count& index, Budget& budget) const {
    std::optional<Links> found;
    list(index, 1, budget, [&](const Proof& proof) { found = proof.links(); });
    return found;
}

std::optional<Count> ProofSequence::indexOf(const Links& links, const Budget& budget) const {
    if (!net->isComplete(links))
        return std::nullopt;
    count(budget); // packs the proofs, which is not held to the steps below
    try {
        Budget brief = budget.withSteps(limits::stepsToLocateProof);
        return net->pruner.indexOf(held, links, brief, order);
    } catch (const Stopped&) {
        return std::nullopt;
    }
}

std::optional<Links> ProofSequence::neighbour(const Links& links, int step, Budget& budget) const {
    const auto here = indexOf(links, budget);
    if (here && step > 0)
        if (auto next = at(*here + 1, budget))
            return next;
    if (!here || step > 0)
        return at(0, budget);
    const auto total = here->isZero() && order == Order::Quickest ? count(budget) : std::nullopt;
    return at((here->isZero() ? total.value_or(1) : *here) - 1, budget);
}

} // namespace lambent
