#include "core/prover/ranking.h"

#include "core/net/sequentialise.h"

namespace lambent {

Ranking::Ranking(const Frame& frame, Calculus calculus, const Forest* packed, const Links& given)
    : frame_(&frame), calculus_(calculus) {
    if (packed != nullptr)
        best_ = weighLinks(*packed, given, [&](Link link) { return weightOf(frame, link); });
    else
        murty_.emplace(frame, calculus, given);
}

std::optional<Proof> Ranking::next(Budget& budget) {
    if (murty_)
        return murty_->next(budget);
    const auto found = best_.next(budget);
    return found ? std::optional(vouchFor(*frame_, calculus_, found->links)) : std::nullopt;
}

} // namespace lambent
