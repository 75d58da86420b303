#include "core/prover/counting.h"

#include "core/engines/classical/sequent_search.h"
#include "core/engines/focus/focus.h"
#include "core/engines/focus/multisets.h"
#include "core/engines/focus/strings.h"
#include "core/engines/rewriting/tree_chart.h"
#include "core/logic/one_sided.h"
#include "core/support/limits.h"

namespace lambent {

bool hasCounter(const Frame& frame, Calculus calculus) {
    return (hasStrings(calculus) || hasMultisets(calculus)) && !frame.hasFeatures() && !yielderOfProduct(frame);
}

std::unique_ptr<ProofCounter> counterOf(const Frame& frame, Calculus calculus, const Links& given) {
    return hasStrings(calculus) ? stringCounter(frame, calculus, given) : multisetCounter(frame, given);
}

Survey survey(const Frame& frame, Calculus calculus, const Links& given, const Budget& budget) {
    if (frame.atomCount() < limits::atomsToDecideFirst || !hasStrings(calculus) || !hasCounter(frame, calculus))
        return {};
    // A search that takes more than cubic time has met deep formulas, on which it is exponential and a chart is
    // not.
    const auto atoms = static_cast<std::uint64_t>(frame.atomCount());
    Budget part = budget.withSteps(limits::stepsOfFirstTurn + atoms * atoms * atoms / 16);
    OpenLinks search(frame, calculus, given);
    Survey found;
    try {
        found.open = search.find(part);
    } catch (const Stopped&) {
        found.open.reset();
    }
    found.tooLarge = search.edges() > limits::edgesOfForest;
    return found;
}

bool hasHost(const Frame& frame, Calculus calculus) {
    const bool trees = isPlanar(calculus) && !isAssociative(calculus) && !allowsEmpty(calculus);
    return (trees || hasMultisets(calculus)) && !frame.hasFeatures() && yielderOfProduct(frame);
}

Packed packInHost(const Frame& frame, Calculus calculus, Budget& budget) {
    if (hasMultisets(calculus))
        return {sequentForest(Frame(mirroredClassical(frame.sequent())), Calculus::MLL, budget), Engine::Sequents};
    return {rewritingForest(frame, budget, nullptr), Engine::Rewriting};
}

} // namespace lambent
