#pragma once

#include "core/net/rewriting.h"

namespace lambent {

/// A whole net, with its rewriting.
struct RewrittenNet {
    Links links;
    Rewriting rewriting;
    bool only = false; ///< no other net was to be chosen from
};

/// Of the first few nets that hold the links, unify, and are proofs but for the shape of their trees: one that
/// comes nearest to a proof. The first are those that keep most to the links of `guide`. Nothing if there is no
/// such net. Throws Stopped.
std::optional<RewrittenNet> nearestNet(const Frame& frame, const Links& links, const Links& guide, Budget& budget);

} // namespace lambent
