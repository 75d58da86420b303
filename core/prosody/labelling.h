#pragma once

#include "core/prosody/labels.h"

namespace lambent {

/// The labels that a sequent starts with: the form of each antecedent formula, a constant for each hypothesis, and
/// the goal's. Without written labels, formula i has the word wᵢ and the goal has them all in a row.
///
/// Each word occurs once in the antecedent and once in the goal. A formula's weight hashes the balance of its atoms
/// (those of the result less those of the argument), and each form weighs what its formula does. So a label can
/// belong to a formula only if their weights are equal.
struct Labelling {
    /// Requires a calculus other than LP that the sequent fits.
    Labelling(const Sequent& sequent, Calculus calculus);

    /// The label of an application: f(functor, argument) for B/A, and f(argument, functor) for A\B, where f is the
    /// adjunction of the implication's mode. The equations are not applied.
    LabelId applied(const Sequent& sequent, FormulaId implication, LabelId functor, LabelId argument);

    Labels labels;
    std::vector<LabelId> inputs;        ///< by formula: the normal form of a word or a hypothesis, or none
    std::vector<std::uint64_t> weights; ///< by formula
    LabelId goal = Labels::empty;
};

} // namespace lambent
