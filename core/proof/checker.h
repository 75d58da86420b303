#pragma once

#include "core/logic/link.h"
#include "core/proof/derivation.h"

#include <string>
#include <variant>

/// Engines search, the checker vouches. It knows the sequent rules and nothing of nets or charts, numbers the
/// atoms for itself, and is the only maker of a Proof.
namespace lambent {

class Proof;
struct Objection;
using Checked = std::variant<Proof, Objection>;

class Proof {
public:
    /// What the checker worked out about one inference.
    struct Line {
        Inference inference;
        std::array<int, 2> premises{-1, -1}; ///< in postfix order
        FormulaId formula = -1;              ///< the one it introduces; for an axiom, the antecedent atom
        Span atoms;                          ///< of that formula
        FormulaId goal = -1;                 ///< of its conclusion
    };

    /// The last line concludes the sequent.
    const std::vector<Line>& lines() const { return lines_; }
    /// For each antecedent formula, the line that introduces it.
    const std::vector<int>& antecedent() const { return antecedent_; }
    const Links& links() const { return links_; }
    Calculus calculus() const { return calculus_; }

private:
    friend Checked check(const Sequent& sequent, Calculus calculus, const Derivation& derivation);
    Proof() = default;

    std::vector<Line> lines_;
    std::vector<int> antecedent_;
    Links links_;
    Calculus calculus_ = Calculus::L;
};

struct Objection {
    enum class Kind {
        Malformed,       ///< no derivation of this sequent in any calculus
        Order,           ///< it needs commutativity
        EmptyAntecedent, ///< it needs an empty antecedent
        Bracketing,      ///< it needs associativity
        Labels           ///< its prosodic labels do not come out right
    };
    Kind kind = Kind::Malformed;
    int inference = -1; ///< -1 where the conclusion is at fault
    Group group;        ///< for Bracketing in the conclusion: the sequent's group that the derivation breaks up
};

Checked check(const Sequent& sequent, Calculus calculus, const Derivation& derivation);

} // namespace lambent
