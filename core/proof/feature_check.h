#pragma once

#include "core/proof/checker.h"

namespace lambent {

/// For the checker: whether one substitution makes the two atoms of every axiom equal.
bool featuresUnify(const Sequent& sequent, const std::vector<Proof::Line>& lines);

} // namespace lambent
