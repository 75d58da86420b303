#pragma once

#include "core/net/partial_net.h"
#include "core/support/budget.h"

namespace lambent {

/// Régin's filter: removes the candidates that are in no perfect matching of the free atoms, and so all of them if
/// there is no such matching. Returns whether it removed any.
bool keepMatchable(const PartialNet& net, bits::Matrix& candidates, Budget& budget);

} // namespace lambent
