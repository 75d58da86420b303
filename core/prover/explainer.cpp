#include "core/prover/explainer.h"

namespace lambent {

Explainer::Explainer(const Frame& frame, Calculus calculus, const Links& links, Objector objector)
    : ofLogic_(isClassical(calculus)
                   ? OfLogic(std::in_place_type<ClassicalExplainer>, frame, calculus, links, std::move(objector))
                   : OfLogic(std::in_place_type<LambekExplainer>, frame, calculus, links, std::move(objector))) {}

std::optional<Reason> Explainer::fault() {
    return std::visit([](auto& explainer) { return explainer.fault(); }, ofLogic_);
}

Reason Explainer::whyNoProof(Budget& budget) {
    return std::visit([&](auto& explainer) { return explainer.whyNoProof(budget); }, ofLogic_);
}

Reason Explainer::whyExcluded(Link cell, CellState state, Budget& budget) {
    return std::visit([&](auto& explainer) { return explainer.whyExcluded(cell, state, budget); }, ofLogic_);
}

} // namespace lambent
