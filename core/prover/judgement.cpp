#include "core/prover/judgement.h"

#include "core/net/sequentialise.h"
#include "core/prover/explainer.h"

namespace lambent {

Judgement judgeLinking(const Frame& frame, Calculus calculus, const Links& links, Budget& budget) {
    if (const long long free = frame.atomCount() - 2 * std::ssize(links); free > 0)
        return {.freeAtoms = free};
    Checked checked = certifyOrStop(frame, calculus, links, budget);
    if (auto* proof = std::get_if<Proof>(&checked))
        return {.proof = std::move(*proof)};
    return {.why = Explainer(frame, calculus, links).whyNoProof(budget).text};
}

} // namespace lambent
