#pragma once

#include "core/logic/sequent.h"

#include <array>
#include <vector>

namespace lambent {

enum class Rule {
    Axiom,
    OverLeft,
    UnderLeft,
    ProductLeft,
    OverRight,
    UnderRight,
    ProductRight,
    DiamondLeft,
    BoxLeft,
    DiamondRight,
    BoxRight,
    Structural
};

constexpr bool isLeftRule(Rule rule) {
    return rule == Rule::OverLeft || rule == Rule::UnderLeft || rule == Rule::ProductLeft ||
           rule == Rule::DiamondLeft || rule == Rule::BoxLeft;
}

/// One use of a sequent rule. An axiom or a left rule puts one new formula into the antecedent, and that formula
/// is known from then on by the index of the inference.
struct Inference {
    Rule rule = Rule::Axiom;
    /// The antecedent formulas that the rule consumes, each known by its inference. A left rule for B/A or A\B
    /// consumes B, a right rule for them consumes A, and the left rule for A•B consumes A and then B. A left rule
    /// for ◇A or □A consumes A.
    std::array<int, 2> consumed{-1, -1};
    NameId name = -1; ///< axioms only
    /// In the modal calculus: the mode of the connective, or for a structural rule the number of its postulate.
    int mode = -1;
    int place = 0; ///< for a structural rule: the place in its premise's antecedent that it rewrites
};

enum class ClassicalRule { Axiom, One, Bottom, Par, Tensor, Mix, EmptyMix };

/// One use of a rule of the one-sided calculus. The formulas are named as parts of the end sequent.
struct ClassicalStep {
    ClassicalRule rule = ClassicalRule::Axiom;
    std::array<int, 2> premises{-1, -1}; ///< earlier steps; -1 for none
    FormulaId formula = -1;              ///< the formula that the rule introduces; -1 for a mix
    /// For an axiom, its other atom. For a ⊥, where its jump leads, or -1; the checker has no use for that.
    FormulaId other = -1;
};

/// A claim to be a cut-free sequent proof. It means nothing until the checker has accepted it.
struct Derivation {
    /// In postfix order: a rule's premises are the latest one or two conclusions that no rule has used yet. The
    /// later of two premises proves the argument in a left rule for an implication, and B in the right rule for
    /// A•B.
    std::vector<Inference> inferences;
    /// For each formula of the sequent's antecedent, the inference that introduces it.
    std::vector<int> antecedent;
    /// In a classical calculus, these take the place of the two lists above. The last step concludes the sequent.
    std::vector<ClassicalStep> steps;
};

} // namespace lambent
