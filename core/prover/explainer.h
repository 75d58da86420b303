#pragma once

#include "core/prover/classical_explainer.h"
#include "core/prover/lambek_explainer.h"

#include <variant>

namespace lambent {

/// Explains why no proof holds the links that are made, or why a cell is excluded, once a search or the filters
/// have established that. It first looks for a fault in the net as it stands, and then makes forced links until a
/// fault appears.
class Explainer {
public:
    using Objector = lambent::Objector;

    Explainer(const Frame& frame, Calculus calculus, const Links& links, Objector objector = {});

    /// A fault that shows in the links without any search, if there is one. A fault proves that no proof holds
    /// them.
    std::optional<Reason> fault();
    /// Requires that no proof holds the links. If the budget runs out, the reason is a general one that names no
    /// place.
    Reason whyNoProof(Budget& budget);
    /// Why `cell` cannot be linked. Requires that the cell is excluded, and that `state` is its state.
    Reason whyExcluded(Link cell, CellState state, Budget& budget);

private:
    using OfLogic = std::variant<LambekExplainer, ClassicalExplainer>;

    OfLogic ofLogic_;
};

} // namespace lambent
