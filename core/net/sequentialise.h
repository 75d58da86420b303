#pragma once

#include "core/net/frame.h"
#include "core/proof/checker.h"

namespace lambent {

struct Sequentialised {
    Derivation derivation;
    std::vector<NodeId> nodes; ///< for each inference, the node that it introduces
};

/// Reads links that cover every atom as a focused sequent derivation, in time n log n. If they are a proof in a
/// calculus, the checker accepts the derivation in that calculus; otherwise it objects.
Sequentialised sequentialise(const Frame& frame, const Links& links);

/// Has the checker judge any valid links. A Proof that comes back has exactly these links.
Checked certify(const Frame& frame, Calculus calculus, const Links& links);

/// The proof that an engine claims to have found. Throws std::logic_error if the checker objects.
Proof vouchFor(const Frame& frame, Calculus calculus, const Links& links);

} // namespace lambent
