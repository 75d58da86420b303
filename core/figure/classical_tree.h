#pragma once

#include "core/figure/proof_tree.h"

#include <functional>

namespace lambent {

/// A one-sided derivation as a tree. If `isTaken` is given, it says whether the rule for a formula has been found
/// yet, going up from the end sequent; the tree then ends in the sequents that are still to be proved. Throws
/// InputError for a derivation that is too large to write out.
ProofTree classicalTree(const Sequent& sequent, const std::vector<ClassicalStep>& steps, Lettering lettering,
                        const std::function<bool(FormulaId)>& isTaken = {});

} // namespace lambent
