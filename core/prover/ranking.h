#pragma once

#include "core/engines/moot/murty.h"
#include "core/forest/k_best.h"
#include "core/net/constraints.h"

namespace lambent {

/// The proofs that hold some links, lightest first: from their forest if they are packed, and otherwise by Murty's
/// method. Once next() has thrown Stopped, the ranking must not be used again.
class Ranking {
public:
    /// `packed`, if given, must have only proofs that meet the constraints. Murty's method is not for
    /// the classical calculi, so there it throws Stopped without a forest.
    Ranking(const Frame& frame, Calculus calculus, const Forest* packed, const Links& given,
            Constraints constraints = {});

    std::optional<Proof> next(Budget& budget);

private:
    const Frame* frame_;
    Calculus calculus_;
    Constraints constraints_;
    KBest best_;
    std::optional<MurtyRanking> murty_;
};

} // namespace lambent
