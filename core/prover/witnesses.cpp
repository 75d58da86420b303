#include "core/prover/witnesses.h"

#include "core/engines/focus/focus.h"
#include "core/net/lambek_criterion.h"

namespace lambent {

void pruneBySearch(Pruned& pruned, const Frame& frame, Calculus calculus, const Links& links, Budget& budget,
                   const Pruner::Progress& progress) {
    PruningTools tools{[&] { return criterionOf(frame, calculus); }};
    const bool plain = hasMultisets(calculus) && !frame.hasFeatures();
    if (plain)
        tools.orbitOf = [symmetry = Symmetry(frame), partners = partnersOf(links, frame.atomCount())](Link cell) {
            return symmetry.orbitOf(cell, partners);
        };
    // The links that are made may bring the proofs within reach of focused search.
    if (plain && !whyNotFocusable(frame, calculus))
        tools.count = [&](Pruned& cells, Budget& allowance) {
            const Forest forest = focusedForest(frame, calculus, {.given = links}, allowance);
            const Tally tally(forest, {});
            settle(cells, tally.count(), tally.through());
        };
    pruneExactly(pruned, tools, links, budget, progress);
}

} // namespace lambent
