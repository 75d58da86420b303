#pragma once

#include "core/engines/rewriting/guide.h"
#include "core/net/chooser.h"
#include "core/net/matrices.h"
#include "core/net/reason.h"

namespace lambent {

/// The Explainer of the calculi that have one goal. Its reasons are about the essential net, labels and postulates.
class LambekExplainer {
public:
    LambekExplainer(const Frame& frame, Calculus calculus, const Links& links, Objector objector);

    std::optional<Reason> fault();
    Reason whyNoProof(Budget& budget);
    Reason whyExcluded(Link cell, CellState state, Budget& budget);

private:
    std::optional<Reason> crossingAt(Link link) const;
    std::optional<Reason> faultAt(Link link) const;
    std::optional<Reason> cutOffInput() const;
    std::optional<Reason> sealedInput(Link cell);
    Reason searchForFault(std::optional<Link> asked, Budget& budget);
    std::optional<Reason> faultOfWhole();
    std::optional<Reason> stuckNet(Budget& budget);
    Reason followForcedLinks(Budget& budget);
    Reason deadEnd(Budget& budget);
    Reason cycleAt(Link cell) const;

    Calculus calculus_;
    Objector objector_;
    PartialNet net_;
    Walker walker_;
    Chooser chooser_;
    std::vector<int> prefixes_;
    std::optional<std::optional<Reason>> fault_; // the result of fault(), once worked out
    std::shared_ptr<Guide> guide_;               // made when a modal net first has to be finished
};

} // namespace lambent
