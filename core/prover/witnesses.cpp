#include "core/prover/witnesses.h"

#include "core/net/lambek_criterion.h"
#include "core/prover/counting.h"
#include "core/support/limits.h"

namespace lambent {

void settleBy(ProofCounter& counter, Pruned& pruned, Budget& budget) {
    std::map<Link, Count> through = counter.through(budget);
    Count count; // every proof links the first atom
    for (auto link = through.begin(); link != through.end() && link->first.low == 1; ++link)
        count += link->second;
    settle(pruned, count, std::move(through));
}

void pruneBySearch(Pruned& pruned, const Frame& frame, Calculus calculus, const Links& links, Budget& budget,
                   const Pruner::Progress& progress) {
    PruningTools tools{[&] { return criterionOf(frame, calculus); }};
    if (hasMultisets(calculus) && !frame.hasFeatures())
        tools.orbitOf = [symmetry = Symmetry(frame), partners = partnersOf(links, frame.atomCount())](Link cell) {
            return symmetry.orbitOf(cell, partners);
        };
    if (hasMultisets(calculus) && hasCounter(frame, calculus)) {
        const std::shared_ptr<ProofCounter> counter = counterOf(frame, calculus, links);
        tools.count = [counter](Pruned& cells, Budget& allowance) { settleBy(*counter, cells, allowance); };
        try {
            Budget brief = budget.withSteps(limits::stepsOfFirstRound);
            tools.count(pruned, brief);
            return;
        } catch (...) {
            pruned.stopped = whyStopped(); // so the cells come first, and the counter then goes on
        }
    }
    pruneExactly(pruned, tools, links, budget, progress);
}

} // namespace lambent
