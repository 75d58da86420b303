#pragma once

#include "core/net/criterion.h"
#include "core/net/partial_net.h"
#include "core/support/budget.h"

namespace lambent {

/// Finds the most constrained atom of a net (Moot, section 3).
class Chooser {
public:
    /// `matching` adds Régin's filter and the acyclic form of the connectedness filter. They rule out more, but
    /// what they rule out may have no short explanation.
    Chooser(const Frame& frame, bool planar, bool matching = false);

    /// The net must have a free atom. A choice without partners means that the net cannot be finished.
    Choice choose(const PartialNet& net, Budget& budget);
    /// The atom's candidates, less those whose link would enclose a stretch that needs a crossing.
    void candidates(const PartialNet& net, AtomId atom, bits::Row row) const;

private:
    std::vector<int> prefixes_; // cancelledPrefixes() of the frame; empty unless planar
    bool matching_;
    AtomId resume_ = 1; // forced atoms come in runs, so each scan starts where the last one ended
};

} // namespace lambent
