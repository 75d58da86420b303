#pragma once

#include "core/engines/moot/bounded_ranking.h"
#include "core/engines/moot/murty.h"
#include "core/forest/k_best.h"
#include "core/net/constraints.h"

#include <set>

namespace lambent {

/// The proofs that hold some links, lightest first: from their forest if they are packed, and otherwise by Murty's
/// method, with a bounded search to help where that is slow. Once next() has thrown Stopped, the ranking must not
/// be used again.
class Ranking {
public:
    /// `packed`, if given, must have only proofs that meet the constraints.
    Ranking(const Frame& frame, Calculus calculus, const Forest* packed, const Links& given,
            Constraints constraints = {});

    std::optional<Proof> next(Budget& budget);

private:
    std::optional<Proof> search(Budget& budget);

    const Frame* frame_;
    Calculus calculus_;
    Constraints constraints_;
    KBest best_;
    std::optional<MurtyRanking> murty_; // not for the classical calculi
    std::optional<BoundedRanking> bounded_;
    bool helped_ = false;
    std::set<Links> found_;
};

} // namespace lambent
