#pragma once

#include "core/engines/fowler/atg.h"
#include "core/forest/forest.h"
#include "core/logic/trace.h"
#include "core/support/budget.h"

#include <deque>
#include <memory>

namespace lambent {

/// Fowler's chart for product-free L and L*: arcs over the row of atoms, each with an abstract term graph (ATG).
///
/// In its trace, `inputs` and `result` are arcs, and the `reason` of a failure is the kind of its violation.
class Chart : public std::enable_shared_from_this<Chart> {
public:
    struct Arc {
        Span span;
        /// The inputs of the step that first made this arc. For bracketing: the inner arc (-1 for none), and -1.
        /// For adjoining: the left and the right arc.
        std::array<int, 2> parts{-1, -1};
        std::uint32_t bornAt = 0; ///< the first position of the trace at which the arc exists
        std::uint32_t firstFact = 0;
        std::uint32_t factCount = 0;
        Forest::Node any = Forest::none; ///< all the arc's linkings
        /// The linkings in which the arc's two end atoms are linked to each other.
        Forest::Node single = Forest::none;
        bool inProof = false; ///< known once the chart is full
    };

    /// The gaps on either side of an atom. The row begins at gap 0, and branches where several atoms leave one gap.
    struct Place {
        int before = 0;
        int after = 0;
    };

    /// Requires a sequent that whyNoChart() accepts. `places` is indexed by atom; if it is empty, the atoms form
    /// one row without branches.
    Chart(Frame frame, Calculus calculus, std::vector<Place> places = {});

    /// Fills the chart and returns its proofs. Call it once; with a trace, a shared_ptr must own the chart. Throws
    /// Stopped, and then keeps the arcs made so far.
    Forest fill(Budget& budget, Trace* trace = nullptr);

    const Frame& frame() const { return frame_; }
    Calculus calculus() const { return calculus_; }
    const BaseAtg& base() const { return base_; }
    /// All arcs, oldest first.
    const std::deque<Arc>& arcs() const { return arcs_; }
    /// The ATG of an arc. The arc -1 stands for the base ATG, which has no facts.
    Atg atgOf(int arc) const;
    /// The linking by which an arc was first made. Any other of its linkings would serve in the same proofs.
    Links linksOf(int arc) const;
    /// Repeats a failed step, to recover the details of its violation.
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
