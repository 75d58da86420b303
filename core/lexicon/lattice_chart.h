#pragma once

#include "core/engines/entry_chart.h"
#include "core/forest/k_best.h"
#include "core/lexicon/lattice.h"
#include "core/prover/prove.h"

namespace lambent {

/// The formula of every edge of a lattice in turn, and the words that each stands for. A linking of this frame is a
/// choice of entries together with a proof. Requires a lattice without labels.
Frame frameOfAll(const Lattice& lattice);
Stretches stretchesOf(const Lattice& lattice);

/// A chart over all the entries of a sentence at once.
class LatticeChart {
public:
    /// With the engine that is named, or else the first of the table that can. Nothing if that cannot take these
    /// entries, but InputError if it was asked for by name. The lattice must outlive it.
    static std::optional<LatticeChart> of(const Lattice& lattice, Calculus calculus, Engine engine);

    Engine engine() const { return engine_; }
    Forest fill(Budget& budget, Trace* trace);

    /// The entries that a linking uses, and its links in the frame of their sequent.
    std::pair<Lattice::Path, Links> project(const Links& links) const;
    std::vector<Count> readingsByEdge(const Tally& tally) const;
    /// The weights of a reading's links and entries.
    KBest weigh(const Forest& forest, Budget& budget) const;

private:
    LatticeChart() = default;

    const Lattice* lattice_ = nullptr;
    Engine engine_ = Engine::Auto;
    std::shared_ptr<EntryChart> chart_;
    std::vector<int> edgeBegunBy_; // by atom: the edge whose first atom it is, or -1
};

} // namespace lambent
