#pragma once

#include "core/net/partial_net.h"
#include "core/support/budget.h"

namespace lambent {

/// Régin's filter: takes out the candidates that are in no perfect matching of the free atoms. If there is no such
/// matching, none is left. Gives whether it took any.
bool keepMatchable(const PartialNet& net, bits::Matrix& candidates, Budget& budget);

} // namespace lambent
