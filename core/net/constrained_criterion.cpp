#include "core/net/constrained_criterion.h"

#include <algorithm>

namespace lambent {

ConstrainedCriterion::ConstrainedCriterion(const Frame& frame, Calculus calculus, const Constraints& constraints)
    : frame_(&frame), constraints_(&constraints), plain_(criterionOf(frame, calculus)) {
    for (const Span words : constraints.phrases)
        demanded_.emplace_back(frame, words);
}

std::optional<Criterion::Fault> ConstrainedCriterion::judge(const Budget& budget) {
    return brokenConstraint(*frame_, *constraints_, links()) ? Fault::Constraint : plain_->judge(budget);
}

bool ConstrainedCriterion::admitsLast() {
    return plain_->admitsLast() && !std::ranges::binary_search(constraints_->forbidden, links().back()) &&
           std::ranges::all_of(demanded_, [&](const PhraseTest& test) { return test.passes(links()); });
}

} // namespace lambent
