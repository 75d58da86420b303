#pragma once

#include "core/net/essential.h"

#include <optional>

namespace lambent {

/// A path of the essential net that no further link can put right.
struct BadPath {
    std::vector<NodeId> nodes; ///< a cycle ends where it began
    /// -1 for a cycle. Otherwise the path leads from this binder's hypothesis to the goal, and avoids the binder.
    NodeId binder = -1;
};

/// Lamarche's criterion (Moot, definition 6). With every atom linked, there is no bad path exactly when the links
/// are a proof of LP: the goal is then the only node without a successor, so the third condition follows from the
/// first.
std::optional<BadPath> findBadPath(const Frame& frame, const Partners& partners);

} // namespace lambent
