#pragma once

#include "core/net/lambek_criterion.h"
#include "core/net/search.h"

namespace lambent {

/// The engine "net": Moot's search for proof nets, which takes every sequent of every calculus. NetSearch describes
/// its trace.
class ProofSearch {
public:
    /// Finds each proof that contains the given links once. The frame must outlive the search.
    ProofSearch(const Frame& frame, Calculus calculus, const Links& given = {}, Trace* trace = nullptr);

    /// The next proof, or nothing when there are no more. After Stopped it can be called again, and goes on.
    std::optional<Proof> next(Budget& budget);

    /// As NetSearch::settleForOne(). In LP the search then skips partners interchangeable with one already tried.
    void settleForOne(unsigned seed = 0) { search_.settleForOne(seed); }

private:
    std::unique_ptr<ProofCriterion> criterion_;
    NetSearch search_;
};

} // namespace lambent
