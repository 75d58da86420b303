#pragma once

#include "core/proof/natural.h"

namespace lambent {

/// Removes each η-detour, as an author would: a hypothesis that only serves as an argument and is withdrawn again
/// at once. The remaining hypotheses are numbered in the order of their withdrawal. Returns, for each remaining
/// step, the links of the removed steps that it now stands for. Not for a labelled deduction.
std::vector<Links> removeDetours(const Sequent& sequent, std::vector<NaturalStep>& steps);

} // namespace lambent
