#pragma once

#include "core/engines/fowler/atg.h"
#include "core/forest/forest.h"
#include "core/logic/trace.h"
#include "core/support/budget.h"

#include <deque>
#include <memory>

namespace lambent {

/// Fowler's chart (section 4): arcs over the row of atoms, each with an ATG, filled from short to long. Arcs of one
/// entry with equivalent ATGs are one arc. The left part of an adjoining is always a single bracket, so each
/// linking is built in exactly one way.
///
/// In its trace, `inputs` and `result` are arcs, and the `reason` of a failure is the kind of its violation.
class Chart : public std::enable_shared_from_this<Chart> {
public:
    struct Arc {
        Span span;
        /// The step that first made it: the inner arc (-1 for none) and -1, or the two that were adjoined.
        std::array<int, 2> parts{-1, -1};
        std::uint32_t bornAt = 0; ///< the number of steps in the trace with which it is there
        std::uint32_t firstFact = 0;
        std::uint32_t factCount = 0;
        Forest::Node any = Forest::none;    ///< its linkings
        Forest::Node single = Forest::none; ///< those of them that link its two ends
        bool inProof = false;               ///< known once the chart is full
    };

    /// The gaps on either side of an atom. The row begins at gap 0, and branches where several atoms leave one gap.
    struct Place {
        int before = 0;
        int after = 0;
    };

    /// Requires a sequent that whyNoChart() accepts. `places` is by atom; without it, each atom follows the one
    /// before.
    Chart(Frame frame, Calculus calculus, std::vector<Place> places = {});

    /// Call it once; with a trace, on a chart that a shared_ptr owns. Throws Stopped, and then keeps its arcs.
    Forest fill(Budget& budget, Trace* trace = nullptr);

    const Frame& frame() const { return frame_; }
    Calculus calculus() const { return calculus_; }
    const BaseAtg& base() const { return base_; }
    /// In the order in which they were made.
    const std::deque<Arc>& arcs() const { return arcs_; }
    /// That of -1 is the base ATG, which has no facts.
    Atg atgOf(int arc) const;
    /// The linking by which an arc was first made. Any other of its linkings would serve in the same proofs.
    Links linksOf(int arc) const;
    /// Tries a step that failed again, to see why.
    Violation violationOf(const Step& step) const;

private:
    class Filler;
    bool isWhole(Span span) const { return places_[span.first].before == 0 && span.last == frame_.atomCount(); }

    Frame frame_;
    Calculus calculus_;
    BaseAtg base_;
    std::vector<Place> places_;
    std::deque<Arc> arcs_;
    std::vector<Fact> facts_;
};

/// The proofs of a sequent that whyNoChart() accepts. Throws Stopped.
Forest chartForest(const Frame& frame, Calculus calculus, Budget& budget, Trace* trace = nullptr);

} // namespace lambent
