#include "core/net/proof_criterion.h"

#include "core/net/classical_criterion.h"
#include "core/net/lambek_criterion.h"

namespace lambent {

std::unique_ptr<ProofCriterion> criterionOf(const Frame& frame, Calculus calculus) {
    if (isClassical(calculus))
        return std::make_unique<ClassicalCriterion>(frame, calculus);
    return std::make_unique<LambekCriterion>(frame, calculus);
}

void applyFilters(Matrices& matrices, const Frame& frame, Calculus calculus, const Links& links, Budget& budget) {
    const std::unique_ptr<Criterion> criterion = criterionOf(frame, calculus);
    for (const Link link : links)
        criterion->link(link);
    criterion->filter(matrices, budget);
}

} // namespace lambent
