#pragma once

#include "core/net/partial_net.h"
#include "core/proof/checker.h"
#include "core/support/budget.h"

#include <optional>
#include <queue>

namespace lambent {

/// Lists the proofs that contain the given links, lightest first by weightOf(), using Murty's ranked assignments.
class MurtyRanking {
public:
    MurtyRanking(const Frame& frame, Calculus calculus, const Links& given);

    /// The next lightest proof, or nothing when there are no more. After Stopped the object must not be used again.
    std::optional<Proof> next(Budget& budget);
    /// One step of next(), which may give the proof.
    std::optional<Proof> step(Budget& budget);
    bool finished() const { return parts_.empty(); }

private:
    /// A set of linkings: those that contain every link of `kept` and no link of `banned`.
    struct Part {
        long long weight = 0; // the weight of the lightest assignment; a lower bound until that is found
        Links kept;
        Links banned;
        std::optional<Links> rest; // once solved: the links that complete `kept` to the lightest assignment

        /// Puts the lightest part on top of the queue, and among equals the one with most links, which is nearest
        /// to a proof.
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
