#pragma once

#include "core/prosody/labels.h"

namespace lambent {

/// The labels that a sequent starts with: the form of each antecedent formula, a constant for each hypothesis, and
/// the goal's. Without written labels, formula i has the word wᵢ and the goal has them all in a row.
///
/// Each word occurs once in the antecedent and once in the goal. The weight of a form stands for the balance of its
/// formula's atoms, so a label can be that of a formula only if it weighs what the formula does.
struct Labelling {
    /// Requires a calculus other than LP that the sequent fits.
    Labelling(const Sequent& sequent, Calculus calculus);

    /// f(functor, argument) for B/A, and f(argument, functor) for A\B; without the equations.
    LabelId applied(const Sequent& sequent, FormulaId implication, LabelId functor, LabelId argument);

    Labels labels;
    std::vector<LabelId> inputs;        ///< by formula: the normal form of a word or a hypothesis, or none
    std::vector<std::uint64_t> weights; ///< by formula
    LabelId goal = Labels::empty;
};

} // namespace lambent
