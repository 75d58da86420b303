#pragma once

#include "core/net/chooser.h"
#include "core/net/matrices.h"
#include "core/net/reason.h"

namespace lambent {

/// Finds reasons for what a search or the filters have established, given the links that are made. It looks for
/// something wrong with the net as it stands, and then follows forced links until something is.
class Explainer {
public:
    Explainer(const Frame& frame, Calculus calculus, const Links& links);

    /// Something that is plainly wrong with the links as they stand. It proves that no proof holds them.
    std::optional<Reason> fault();
    /// Requires that no proof holds the links. Out of budget, it gives a reason that names no place.
    Reason whyNoProof(Budget& budget);
    /// Requires that the cell is excluded, in this state.
    Reason whyExcluded(Link cell, CellState state, Budget& budget);

private:
    std::optional<Reason> crossingAt(Link link) const;
    std::optional<Reason> faultAt(Link link) const;
    std::optional<Reason> cutOffInput() const;
    Reason followForcedLinks(Budget& budget);
    Reason deadEnd(Budget& budget);
    Reason cycleAt(Link cell) const;

    Calculus calculus_;
    PartialNet net_;
    Chooser chooser_;
    std::vector<int> prefixes_;
    std::optional<std::optional<Reason>> fault_; // once worked out
};

} // namespace lambent
