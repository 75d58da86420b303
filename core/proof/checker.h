#pragma once

#include "core/logic/link.h"
#include "core/proof/derivation.h"

#include <string>
#include <variant>

/// The proof checker. Only check() can make a Proof, so every Proof has been verified, whichever engine found it.
namespace lambent {

class Proof;
struct Objection;
using Checked = std::variant<Proof, Objection>;

/// A cut-free sequent proof that the checker has accepted, with its axiom links.
class Proof {
public:
    /// What the checker worked out about one inference.
    struct Line {
        Inference inference;
        std::array<int, 2> premises{-1, -1}; ///< indices of lines, in postfix order; -1 for none
        FormulaId formula = -1; ///< the formula that the rule introduces; for an axiom, the antecedent atom
        Span atoms;             ///< the atoms of `formula`
        FormulaId goal = -1;    ///< the goal of the line's conclusion
    };

    /// The last line concludes the sequent. A classical proof has steps() in place of lines.
    const std::vector<Line>& lines() const { return lines_; }
    /// For each antecedent formula, the line that introduces it.
    const std::vector<int>& antecedent() const { return antecedent_; }
    const Links& links() const { return links_; }
    /// In the modal calculus, the antecedent of each line; its leaves are the lines that introduce its formulas.
    const std::vector<ModalTree>& trees() const { return trees_; }
    const std::vector<ClassicalStep>& steps() const { return steps_; }
    Calculus calculus() const { return calculus_; }

private:
    friend Checked check(const Sequent& sequent, Calculus calculus, const Derivation& derivation);
    Proof() = default;

    std::vector<Line> lines_;
    std::vector<int> antecedent_;
    Links links_;
    std::vector<ModalTree> trees_;
    std::vector<ClassicalStep> steps_;
    Calculus calculus_ = Calculus::L;
};

/// Why the checker refused a derivation.
struct Objection {
    enum class Kind {
        Malformed,       ///< the derivation proves this sequent in no calculus
        Order,           ///< the derivation needs commutativity
        EmptyAntecedent, ///< the derivation needs an empty antecedent
        Bracketing,      ///< the derivation needs associativity
        Labels,          ///< the prosodic labels do not come out right
        Features,        ///< the features of the linked atoms do not unify
        Structure,       ///< in the modal calculus, the antecedent lacks the shape that a rule or the sequent needs
        Undecided        ///< only from certify(): the search for a derivation with these links was stopped
    };
    Kind kind = Kind::Malformed;
    int inference = -1; ///< the index of the faulty inference; -1 if the conclusion is at fault
    Group group;        ///< for Bracketing in the conclusion: the sequent's group that the derivation breaks up
};

/// Verifies that `derivation` proves `sequent`. Throws InputError if the sequent does not fit the calculus.
Checked check(const Sequent& sequent, Calculus calculus, const Derivation& derivation);

} // namespace lambent
