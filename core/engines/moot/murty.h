#pragma once

#include "core/net/partial_net.h"
#include "core/proof/checker.h"
#include "core/support/budget.h"

#include <optional>
#include <queue>

namespace lambent {

/// The proofs that hold some links from the lightest up, by Murty's ranked assignments (Moot, section 6). The
/// lightest assignment of a set of linkings splits the rest of that set: each part keeps its first few links and
/// bans the next. Every part is pruned by Moot's filters, and assignments that are no nets are skipped.
class MurtyRanking {
public:
    MurtyRanking(const Frame& frame, Calculus calculus, const Links& given);

    /// Nothing when there are no more. After Stopped it must not be used again.
    std::optional<Proof> next(Budget& budget);

private:
    struct Part {
        long long weight = 0; // of its lightest assignment; until that is found, a lower bound
        Links kept;
        Links banned;
        std::optional<Links> rest; // with `kept`, that assignment

        /// Among equals the part with most links goes first, being nearest to a proof.
        bool operator<(const Part& b) const {
            return weight != b.weight ? weight > b.weight : kept.size() < b.kept.size();
        }
    };

    bool keep(Link link);
    bool solve(Part& part, Budget& budget);
    void split(const Part& part);

    Calculus calculus_;
    PartialNet net_;
    std::priority_queue<Part> parts_;
};

} // namespace lambent
