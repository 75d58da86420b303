#pragma once

#include "core/engines/rewriting/guide.h"
#include "core/net/chooser.h"
#include "core/net/matrices.h"
#include "core/net/reason.h"

namespace lambent {

/// Explains why no proof holds the links that are made, or why a cell is excluded, once a search or the filters
/// have established that. It first looks for a fault in the net as it stands, and then makes forced links until a
/// fault appears.
class Explainer {
public:
    /// Given links that no proof under the user's constraints holds, says why, if the constraints are to blame.
    using Objector = std::function<std::optional<Reason>(const Links&, Budget&)>;

    Explainer(const Frame& frame, Calculus calculus, const Links& links, Objector objector = {});

    /// A fault that shows in the links without any search, if there is one. A fault proves that no proof holds
    /// them.
    std::optional<Reason> fault();
    /// Requires that no proof holds the links. If the budget runs out, the reason is a general one that names no
    /// place.
    Reason whyNoProof(Budget& budget);
    /// Why `cell` cannot be linked. Requires that the cell is excluded, and that `state` is its state.
    Reason whyExcluded(Link cell, CellState state, Budget& budget);

private:
    std::optional<Reason> crossingAt(Link link) const;
    std::optional<Reason> faultAt(Link link) const;
    std::optional<Reason> cutOffInput() const;
    Reason searchForFault(std::optional<Link> asked, Budget& budget);
    std::optional<Reason> faultOfWhole();
    std::optional<Reason> stuckNet(Budget& budget);
    Reason followForcedLinks(Budget& budget);
    Reason deadEnd(Budget& budget);
    Reason cycleAt(Link cell) const;

    Calculus calculus_;
    Objector objector_;
    PartialNet net_;
    Chooser chooser_;
    std::vector<int> prefixes_;
    std::optional<std::optional<Reason>> fault_; // the result of fault(), once worked out
    std::optional<Guide> guide_;                 // made when a modal net first has to be finished
};

} // namespace lambent
