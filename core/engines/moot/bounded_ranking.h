#pragma once

#include "core/net/proof_criterion.h"

#include <queue>

namespace lambent {

/// Lists the proofs that contain the given links, lightest first by weightOf(), in any calculus. It is the plain
/// search, which goes on wherever a bound on the weight is least (A*).
class BoundedRanking {
public:
    /// The frame must outlive the ranking.
    BoundedRanking(const Frame& frame, Calculus calculus, const Links& given);

    bool finished() const { return open_.empty(); }
    /// Takes one step, which may give the next proof. After Stopped the object must not be used again.
    std::optional<Proof> step(Budget& budget);

private:
    /// A set of links: those of `parent`, and one more.
    struct Branch {
        int parent = -1;
        Link link;
    };
    struct Open {
        long long bound = 0;
        std::size_t links = 0;
        int branch = -1;

        /// Puts the least bound on top of the queue, and among equals what is nearest to a proof.
        bool operator<(const Open& b) const {
            return std::tuple(b.bound, links, b.branch) < std::tuple(bound, b.links, branch);
        }
    };

    bool goTo(int branch);
    long long boundOf(const Links& links) const;

    const Frame* frame_;
    std::unique_ptr<ProofCriterion> criterion_;
    std::vector<AtomId> row_; // the atoms in the order in which weightOf() measures
    std::vector<int> words_;  // by atom: the number of its word or the goal, in that order
    std::vector<Branch> branches_;
    std::priority_queue<Open> open_;
};

} // namespace lambent
