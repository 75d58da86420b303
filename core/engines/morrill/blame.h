#pragma once

#include "core/net/reason.h"
#include "core/support/budget.h"

namespace lambent {

/// The label equation that fails, for links that no proof of a labelled calculus holds. Resolution is followed
/// down the ways that come nearest to a proof, and to the link `asked` about if it can be. Out of budget, it gives
/// a reason that names no equation.
Reason failingEquation(const Frame& frame, Calculus calculus, const Links& links, std::optional<Link> asked,
                       Budget& budget);

} // namespace lambent
