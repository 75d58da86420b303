#pragma once

#include "core/net/switching_paths.h"

/// Jumps for a structure that is no net wherever its ⊥s jump. They give the criteria something to fail on.
namespace lambent {

/// Each ⊥ jumps to the nearest atom or 1 before it, or else after it. The nodes must be in the order of the row.
/// Empty if there is no ⊥, or nothing else.
Jumps nearestJumps(const ProofStructure& structure);

/// As findClassicalFault() in MLL, with the jumps as further edges. The nodes must be in the order of the row.
std::optional<Switching> findFaultWithJumps(const ProofStructure& structure, const Links& links,
                                            const Jumps& jumps);

} // namespace lambent
