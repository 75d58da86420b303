#pragma once

#include "core/engines/replay.h"
#include "core/net/rewriting.h"

namespace lambent {

/// The rewriting of one net that holds the links: a proof if there is one, and else a net that comes near. Throws
/// InputError if there is not even a net of LP, and Stopped.
std::shared_ptr<const Replay> rewritingReplay(const Frame& frame, const Links& links, Budget& budget);

} // namespace lambent
