#pragma once

#include "core/net/lambek_criterion.h"
#include "core/net/search.h"

namespace lambent {

/// The engine "net": Moot's search for proof nets (sections 3 to 5), which takes every sequent of every calculus.
///
/// It links the atom that has the fewest possible partners, and backtracks at a dead end. The essential net of the
/// links that stand never has a cycle, and where the search must branch, every input can still reach the goal. So
/// few linkings are finished in vain. The checker judges each one that is. The search itself is NetSearch, which
/// also describes the trace, and the tests are those of LambekCriterion.
class ProofSearch {
public:
    /// It finds each proof that holds the given links once. The frame must outlive it.
    ProofSearch(const Frame& frame, Calculus calculus, const Links& given = {}, Trace* trace = nullptr);

    /// The next proof, or nothing when there are no more. After Stopped it can be called again, and goes on.
    std::optional<Proof> next(Budget& budget);

    /// As NetSearch::settleForOne(). In LP it then skips partners that are like one it has tried.
    void settleForOne(unsigned seed = 0) { search_.settleForOne(seed); }

private:
    LambekCriterion criterion_;
    NetSearch search_;
};

} // namespace lambent
