#pragma once

#include "core/net/rewriting.h"
#include "core/proof/derivation.h"

namespace lambent {

/// Reads a net as a sequent derivation, given a rewriting that shows it to be a proof.
Derivation derivationOf(const Frame& frame, const Links& links, const Rewriting& rewriting);

} // namespace lambent
