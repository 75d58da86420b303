#pragma once

#include "core/proof/natural.h"

namespace lambent {

/// The natural deduction of a proof in a labelled calculus, with a label at every step (Morrill, sections 1.4 and
/// 2). A rule concludes its label as it builds it; where the equations then apply, a step of its own says so.
/// Associativity takes no step.
std::vector<NaturalStep> labelledDeduction(const Sequent& sequent, const Proof& proof);

} // namespace lambent
