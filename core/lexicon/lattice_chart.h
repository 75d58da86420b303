#pragma once

#include "core/engines/entry_chart.h"
#include "core/forest/k_best.h"
#include "core/lexicon/lattice.h"
#include "core/prover/prove.h"

namespace lambent {

/// A frame whose antecedent has the formula of every edge of the lattice, in order. A linking of this frame is a
/// choice of entries together with a proof. Requires a lattice without labels.
Frame frameOfAll(const Lattice& lattice);
/// The words that each antecedent formula of frameOfAll() stands for.
Stretches stretchesOf(const Lattice& lattice);

/// A chart over all the entries of a sentence at once.
class LatticeChart {
public:
    /// A chart that uses `engine`, or for Auto the first of engineRows() that can take these entries. Returns
    /// nothing if the lattice has modes or variables in its features, if `engine` has no chart over entries, or if
    /// Auto finds none. Throws InputError if a named engine has such a chart but cannot take these entries. The
    /// lattice must outlive the chart.
    static std::optional<LatticeChart> of(const Lattice& lattice, Calculus calculus, Engine engine);

    Engine engine() const { return engine_; }
    Forest fill(Budget& budget, Trace* trace);

    /// For a linking of frameOfAll(): the path that it uses, and its links renumbered for the sequent of that path.
    std::pair<Lattice::Path, Links> project(const Links& links) const;
    std::vector<Count> readingsByEdge(const Tally& tally) const;
    /// The readings of `forest`, ready to be listed from the lightest by the weights of their links and entries.
    KBest weigh(const Forest& forest, Budget& budget) const;

private:
    LatticeChart() = default;

    const Lattice* lattice_ = nullptr;
    Engine engine_ = Engine::Auto;
    std::shared_ptr<EntryChart> chart_;
    std::vector<int> edgeBegunBy_; // by atom: the edge whose first atom it is, or -1
};

} // namespace lambent
