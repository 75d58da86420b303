#pragma once

#include "core/net/assembly.h"
#include "core/proof/checker.h"

namespace lambent {

/// The derivation that adds the nodes of a classical frame in the order of an assembly. It has a mix wherever a
/// par, or the end, needs one.
Derivation derivationOf(const Frame& frame, const Partners& partners, const Assembly& assembly);

/// Empty unless the proof is classical and has a ⊥.
Jumps jumpsOf(const Frame& frame, const Proof& proof);

} // namespace lambent
