#include "core/prover/ranking.h"

#include "core/net/sequentialise.h"
#include "core/support/limits.h"

namespace lambent {

Ranking::Ranking(const Frame& frame, Calculus calculus, const Forest* packed, const Links& given,
                 Constraints constraints)
    : frame_(&frame), calculus_(calculus), constraints_(std::move(constraints)) {
    if (packed != nullptr) {
        best_ = weighLinks(*packed, given, [&](Link link) { return weightOf(frame, link); });
        return;
    }
    if (!isClassical(calculus))
        murty_.emplace(frame, calculus, given);
    bounded_.emplace(frame, calculus, given);
}

/// Each method gives all the proofs in order, so the next new one of either is the lightest that is left. They take
/// turns by steps, so that every machine breaks ties alike.
std::optional<Proof> Ranking::search(Budget& budget) {
    for (int steps = 0; !bounded_->finished() && !(murty_ && murty_->finished()); ++steps) {
        helped_ = helped_ || !murty_ || steps >= limits::stepsOfMurtyAlone;
        std::optional<Proof> proof =
            murty_ && (!helped_ || steps % 2 == 0) ? murty_->step(budget) : bounded_->step(budget);
        if (proof && found_.insert(proof->links()).second) {
            budget.hold(found_.size() * (64 + proof->links().size() * sizeof(Link)));
            return proof;
        }
    }
    return std::nullopt;
}

std::optional<Proof> Ranking::next(Budget& budget) {
    while (bounded_)
        if (auto proof = search(budget); !proof || !brokenConstraint(*frame_, constraints_, proof->links()))
            return proof;
    const auto found = best_.next(budget);
    return found ? std::optional(vouchFor(*frame_, calculus_, found->links)) : std::nullopt;
}

} // namespace lambent
