#include "core/prover/ranking.h"

#include "core/net/sequentialise.h"

namespace lambent {

Ranking::Ranking(const Frame& frame, Calculus calculus, const Forest* packed, const Links& given,
                 Constraints constraints)
    : frame_(&frame), calculus_(calculus), constraints_(std::move(constraints)) {
    if (packed != nullptr)
        best_ = weighLinks(*packed, given, [&](Link link) { return weightOf(frame, link); });
    else if (isClassical(calculus))
        throw Stopped("the proofs are too many to be ranked");
    else
        murty_.emplace(frame, calculus, given);
}

std::optional<Proof> Ranking::next(Budget& budget) {
    while (murty_)
        if (auto proof = murty_->next(budget); !proof || !brokenConstraint(*frame_, constraints_, proof->links()))
            return proof;
    const auto found = best_.next(budget);
    return found ? std::optional(vouchFor(*frame_, calculus_, found->links)) : std::nullopt;
}

} // namespace lambent
