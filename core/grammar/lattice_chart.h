#pragma once

#include "core/chart/chart.h"
#include "core/chart/k_best.h"
#include "core/grammar/lattice.h"

namespace lambent {

/// Fowler's chart over all the entries of a sentence at once. Its frame has the formula of every edge in turn, and
/// its row of atoms branches as the lattice does, so a linking of it is a choice of entries together with a proof.
class LatticeChart {
public:
    /// Nothing if the chart cannot take these entries. The lattice must outlive it.
    static std::optional<LatticeChart> of(const Lattice& lattice, Calculus calculus);

    Forest fill(Budget& budget, Trace* trace) { return chart_->fill(budget, trace); }
    /// The entries that a linking uses, and its links in the frame of their sequent.
    std::pair<Lattice::Path, Links> project(const Links& links) const;
    std::vector<Count> readingsByEdge(const Tally& tally) const;
    /// The weights of a reading's links and entries.
    KBest weigh(const Forest& forest, Budget& budget) const;

private:
    LatticeChart() = default;

    const Lattice* lattice_ = nullptr;
    std::shared_ptr<Chart> chart_;
    std::vector<int> edgeBegunBy_; // by atom: the edge whose first atom it is, or -1
};

} // namespace lambent
