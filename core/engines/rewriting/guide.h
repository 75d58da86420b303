#pragma once

#include "core/forest/forest.h"
#include "core/net/frame.h"

namespace lambent {

/// Tells which net the user probably means, among the many that are no proof of a modal sequent. A refusal is then
/// explained on that net, and not on one that scrambles the rest of the sentence too.
class Guide {
public:
    /// Takes a small part of the budget, and knows of no net if that is too little.
    Guide(const Frame& frame, const Budget& budget);

    /// A linking of all atoms that holds as many of these links as it can; or no links. It is a proof if the
    /// sequent has one. Otherwise it is a proof once features, modes and islands are ignored, and gaps move freely.
    /// Throws Stopped.
    Links nearestTo(const Links& links, Budget& budget) const;

private:
    Forest proofs_;
};

} // namespace lambent
