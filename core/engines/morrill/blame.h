#pragma once

#include "core/net/reason.h"
#include "core/support/budget.h"

namespace lambent {

/// Finds a label equation that fails, for links that are in no proof of a labelled calculus. It follows the
/// branches of resolution that come nearest to a proof, and prefers a failure at the link `asked`. If the budget
/// runs out, the reason names no equation.
Reason failingEquation(const Frame& frame, Calculus calculus, const Links& links, std::optional<Link> asked,
                       Budget& budget);

} // namespace lambent
