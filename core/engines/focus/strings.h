#pragma once

#include "core/forest/counter.h"
#include "core/net/frame.h"

#include <memory>

/// Focused search in L and L* that keeps only its subgoals. A chain of n phrases has n² of those, where its forest
/// has n³ edges. The sequent must be one that whyNotFocusable() accepts, and its frame must outlive the search.
namespace lambent {

/// Numbers the proofs as focusedForest() does. Work that was stopped goes on where it was.
std::unique_ptr<ProofCounter> stringCounter(const Frame& frame, Calculus calculus, const Links& given);

/// Finds which links are in some proof, far sooner than they could be counted.
class OpenLinks {
public:
    OpenLinks(const Frame& frame, Calculus calculus, const Links& given);
    OpenLinks(const OpenLinks&) = delete;
    OpenLinks& operator=(const OpenLinks&) = delete;
    ~OpenLinks();

    /// The links of the proofs that hold the given ones. Throws Stopped, and goes on if it is called again.
    Links find(Budget& budget);
    /// How many edges focusedForest() would have, or at least has, if find() has not finished.
    std::uint64_t edges() const;

private:
    class Search;
    std::unique_ptr<Search> search_;
};

} // namespace lambent
