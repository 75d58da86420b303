#pragma once

#include "core/net/partial_net.h"
#include "core/support/budget.h"

#include <optional>

/// Moot's connectedness filter (section 4). Add every candidate link to the essential net at once: each input must
/// then lead to the goal, and each hypothesis to its binder. A candidate is disconnected if that stops being so
/// when the other candidates of its two atoms are taken away.
///
/// The paper carries sets of excluded links through Floyd–Warshall. The same cells follow from asking, for each
/// atom on a witnessing path, what is lost without it: one search over rows of bits for each such atom.
namespace lambent {

struct CutOff {
    NodeId input = -1;
    NodeId binder = -1; ///< the binder that `input` cannot reach; -1 for the goal
};

/// An input that the candidates cannot connect, whichever are chosen.
std::optional<CutOff> findCutOff(const PartialNet& net, const bits::Matrix& candidates);

/// The candidates that are not disconnected. With `acyclic` it goes beyond the paper: a hypothesis may not reach
/// its binder by way of anything that the binder must lead to.
bits::Matrix connectedCandidates(const PartialNet& net, const bits::Matrix& candidates, Budget& budget,
                                 bool acyclic = false);

} // namespace lambent
