#pragma once

#include "core/forest/forest.h"
#include "core/net/frame.h"

namespace lambent {

/// Those of a forest's proofs whose links all unify at once. Throws Stopped.
Forest unified(Forest forest, const Frame& frame, Budget& budget);

} // namespace lambent
