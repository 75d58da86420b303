#pragma once

#include "core/logic/sequent.h"

/// How a classical sequent loses its left side, its implications, and every negation but those of atoms.
namespace lambent {

/// A classical sequent as it was written.
struct TwoSided {
    Sequent sequent; ///< all the formulas, and the antecedent; it has no `goal`
    std::vector<FormulaId> goals;
};

/// A₁, …, Aₙ ⊢ Δ becomes ⊢ Aₙ^⊥, …, A₁^⊥, Δ. The empty sequent becomes ⊢ ⊥, which has the same proofs.
Sequent oneSided(const TwoSided& written);

/// The classical sequent whose frame has the atoms of this sequent's frame, in the same order: the mirror image of
/// the one-sided form. The sequent must have only slashes and products.
Sequent mirroredClassical(const Sequent& sequent);

struct TranslationStep {
    TwoSided result;
    std::string_view reason;
};

/// The sequent as it was written, and then each step towards oneSided() that changes it.
std::vector<TranslationStep> stepsToOneSided(const TwoSided& written);

std::string toString(const TwoSided& sequent);

} // namespace lambent
