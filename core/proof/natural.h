#pragma once

#include "core/logic/term.h"
#include "core/proof/checker.h"
#include "core/proof/structure.h"

#include <optional>

/// One step of the normal natural deduction that a checked sequent proof stands for.
namespace lambent {

struct NaturalStep {
    enum class Kind {
        Word,
        Hypothesis,
        Elimination,
        Introduction,
        Equation,
        BracketElimination,
        BracketIntroduction,
        Structural
    };

    Kind kind = Kind::Word;
    FormulaId formula = -1;      ///< the step's conclusion
    FormulaId principal = -1;    ///< the formula whose connective it eliminates or introduces
    std::vector<int> premises;   ///< from left to right; eliminating a product, the product comes first
    std::vector<int> discharged; ///< the steps of the hypotheses that this step withdraws
    int number = 0;              ///< words and hypotheses only: which one, from 0
    Term term;
    Structure words;              ///< the words and open hypotheses above, as indices of steps
    std::optional<Link> link;     ///< the axiom link, if the step concludes an atom that is used as it is
    std::optional<Prosody> label; ///< in a labelled deduction
    bool bare = false;            ///< the step concludes its formula without the bracket operators
    int postulate = -1;           ///< for a structural step
};

/// The steps of a proof's natural deduction. The words come first, in their order; every step comes after its
/// premises, and the last is the conclusion.
std::vector<NaturalStep> naturalDeduction(const Proof& proof);
/// The same without the structural steps. The step above one then has the words as they are rearranged.
std::vector<NaturalStep> logicalDeduction(const Proof& proof);

/// For each line of a proof, its antecedent. A formula is known by the line that introduces it.
std::vector<Structure> antecedentsOf(const Proof& proof);
/// The link made by the axiom on line `axiom` of the proof.
Link linkOf(const Proof& proof, int axiom);

} // namespace lambent
