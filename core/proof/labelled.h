#pragma once

#include "core/proof/natural.h"

namespace lambent {

/// The natural deduction of a proof in a labelled calculus, with a label at every step (Morrill, sections 1.4 and
/// 2). Each rule concludes the label just as it builds it; if the equations then rewrite that label, an Equation
/// step follows. Associativity takes no step.
std::vector<NaturalStep> labelledDeduction(const Sequent& sequent, const Proof& proof);

} // namespace lambent
