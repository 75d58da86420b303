#pragma once

#include "core/proof/natural.h"

namespace lambent {

/// Takes out each hypothesis that is only applied to and withdrawn again at once (an η-step), as an author would.
/// The hypotheses that are left are numbered in the order of their withdrawal. Gives, for each step that is left,
/// the links of those that it now stands for. Not for a labelled deduction.
std::vector<Links> removeDetours(const Sequent& sequent, std::vector<NaturalStep>& steps);

} // namespace lambent
