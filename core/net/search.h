#pragma once

#include "core/logic/trace.h"
#include "core/net/chooser.h"
#include "core/net/symmetry.h"
#include "core/proof/checker.h"

#include <optional>

namespace lambent {

/// Enumerates the proofs that hold some given links, each once, in any calculus. It links the most constrained atom
/// first and backtracks.
///
/// In its trace, a step's `span` is the link (or one atom twice, for a dead end), `result` is the step's own
/// index, and `inputs[0]` the step that made the link before.
class ProofSearch {
public:
    ProofSearch(const Frame& frame, Calculus calculus, const Links& given = {}, Trace* trace = nullptr);

    /// The next proof, or nothing when there are no more. After Stopped it can be called again, and goes on.
    std::optional<Proof> next(Budget& budget);

    /// For one who wants any proof. In LP it then skips partners that are like one it has tried. With a seed other
    /// than 0 it tries partners in a random order, which may get round a part of the search that has no proof.
    void settleForOne(unsigned seed = 0);

private:
    struct Level {
        Choice choice;
        std::size_t tried = 0;
        int step = -1; // of the link that stands
    };

    bool admit(Link link);
    void advance();
    std::optional<Proof> judge();
    int record(Step::Outcome outcome, std::uint16_t reason, Span span, std::size_t depth);

    Calculus calculus_;
    PartialNet net_;
    Chooser chooser_;
    std::optional<Symmetry> symmetry_;
    std::uint64_t random_ = 0;
    Trace* trace_;
    std::size_t given_;
    std::vector<Level> levels_;
    bool arrived_ = true; // the net as it stands has not been looked at
};

} // namespace lambent
