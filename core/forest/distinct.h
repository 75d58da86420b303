#pragma once

#include "core/forest/forest.h"

namespace lambent {

/// Takes a forest in which a linking may have many derivations, and gives one with the same linkings, each derived
/// once. All the linkings of a node must be of the same atoms. Throws Stopped.
Forest withoutRepeats(const Forest& forest, Budget& budget);

} // namespace lambent
