#pragma once

#include "core/net/classical_criterion.h"
#include "core/net/reason.h"

namespace lambent {

/// The Explainer of the classical calculi. Its reasons are about switchings.
class ClassicalExplainer {
public:
    ClassicalExplainer(const Frame& frame, Calculus calculus, Links links, Objector objector)
        : frame_(&frame), calculus_(calculus), links_(std::move(links)), objector_(std::move(objector)) {}

    std::optional<Reason> fault();
    Reason whyNoProof(Budget& budget);
    Reason whyExcluded(Link cell, CellState state, Budget& budget);

private:
    std::optional<Reason> faultOf(const Links& links) const;
    std::optional<Reason> crossingAmong(const Links& links) const;
    std::optional<Reason> faultOfCounts() const;
    Reason whyStuck(const Links& links, Budget& budget) const;
    Reason deadEnd(ClassicalCriterion& net, Budget& budget) const;
    Reason withoutPartner(const ClassicalCriterion& net, AtomId atom) const;

    const Frame* frame_;
    Calculus calculus_;
    Links links_;
    Objector objector_;
    std::optional<std::optional<Reason>> fault_; // the result of fault(), once worked out
    std::optional<SwitchingPaths> paths_;        // of `links_`; made for the first cyclic cell
};

} // namespace lambent
