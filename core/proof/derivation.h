#pragma once

#include "core/logic/sequent.h"

#include <array>
#include <vector>

namespace lambent {

enum class Rule { Axiom, OverLeft, UnderLeft, ProductLeft, OverRight, UnderRight, ProductRight };

/// One use of a sequent rule. An axiom or a left rule puts one new formula into the antecedent, and that formula
/// is known from then on by the index of the inference.
struct Inference {
    Rule rule = Rule::Axiom;
    /// The antecedent formulas that the rule consumes: B for B/A or A\B on the left, A for them on the right,
    /// and A then B for A•B on the left.
    std::array<int, 2> consumed{-1, -1};
    NameId name = -1; ///< axioms only
};

/// A claim to be a cut-free sequent proof. It means nothing until the checker has accepted it.
struct Derivation {
    /// In postfix order: a rule takes the latest one or two conclusions that no rule has taken. For an implication
    /// on the left the proof of the argument is the later one; for A•B on the right, that of B.
    std::vector<Inference> inferences;
    /// For each formula of the sequent's antecedent, the inference that introduces it.
    std::vector<int> antecedent;
};

} // namespace lambent
