#pragma once

#include "core/logic/term.h"
#include "core/proof/checker.h"
#include "core/proof/structure.h"

#include <optional>

/// The normal natural deduction that a checked sequent proof stands for.
namespace lambent {

struct NaturalStep {
    enum class Kind {
        Word,
        Hypothesis,
        Elimination,
        Introduction,
        Equation,
        BracketElimination,
        BracketIntroduction
    };

    Kind kind = Kind::Word;
    FormulaId formula = -1;      ///< its conclusion
    FormulaId principal = -1;    ///< the formula whose connective it eliminates or introduces
    std::vector<int> premises;   ///< from left to right; eliminating a product, the product comes first
    std::vector<int> discharged; ///< hypotheses
    int number = 0;              ///< of a word or a hypothesis, from 0
    Term term;
    Structure words;              ///< its open leaves
    std::optional<Link> link;     ///< if it concludes an atom that is used as it is
    std::optional<Prosody> label; ///< in a labelled deduction
    bool bare = false;            ///< it concludes its formula without the bracket operators
};

/// A step comes after its premises and the last is the conclusion. The words come first, in their order.
std::vector<NaturalStep> naturalDeduction(const Proof& proof);

/// For each line of a proof, its antecedent. A formula is known by the line that introduces it.
std::vector<Structure> antecedentsOf(const Proof& proof);
/// The link that an axiom makes.
Link linkOf(const Proof& proof, int axiom);

} // namespace lambent
