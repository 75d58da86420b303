#pragma once

#include "core/logic/calculus.h"
#include "core/logic/prosody.h"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace lambent {

enum class Connective { Atom, Over, Under, Product };

using FormulaId = int;
using NameId = int;

/// One occurrence of a formula. Operands stand in Lambek's order: B/A is {B, A} and A\B is {A, B}.
struct Formula {
    Connective connective = Connective::Atom;
    std::array<FormulaId, 2> operands{-1, -1};
    NameId name = -1; ///< atoms only
    int mode = -1;    ///< implications only: an index into Sequent::modes, or -1 for the plain mode
    int brackets = 0; ///< how many operators [] precede the formula; if negative, how many []⁻¹

    /// result() and argument() require an implication: they are B and A in both B/A and A\B.
    FormulaId result() const { return operands[connective == Connective::Over ? 0 : 1]; }
    FormulaId argument() const { return operands[connective == Connective::Over ? 1 : 0]; }
};

/// The antecedent formulas [begin, end) are bracketed together. Groups matter only in NL.
struct Group {
    int begin = 0;
    int end = 0;
    bool operator==(const Group&) const = default;
};

enum class Notation {
    Lambek, ///< A\B wants an A on its left
    Ccg     ///< B\A wants an A on its left
};

/// A sequent as it was written. Its formulas share one array, and a FormulaId is an index into that array.
struct Sequent {
    std::vector<std::string> names; ///< distinct, in NFC
    std::vector<Formula> formulas;  ///< each occurs once, and after its operands
    std::vector<FormulaId> antecedent;
    FormulaId goal = -1;
    std::vector<Group> groups; ///< nested or disjoint; each has two members or more, and none is the whole

    std::vector<std::string> words;    ///< none, or one for each antecedent formula
    std::vector<std::string> meanings; ///< none, or the lexical term of each antecedent formula

    std::vector<std::string> modes;       ///< the modes of the implications, except the plain mode
    std::vector<std::string> associative; ///< the modes that are declared associative
    std::optional<Prosody> label;         ///< the goal's prosodic label, if one is written
    std::vector<Prosody> forms;           ///< if `label` is set: the label of each antecedent formula

    Notation notation = Notation::Lambek; ///< how the sequent was written, and so is printed
    bool lollipop = false;                ///< the sequent was written with ⊸

    std::string_view modeOf(FormulaId formula) const {
        return formulas[formula].mode < 0 ? lambent::modes::plain : std::string_view(modes[formulas[formula].mode]);
    }
    bool usesMode(std::string_view mode) const;
    /// Whether the sequent has labels, modes or bracket operators, and so needs a labelled calculus.
    bool needsLabels() const;
    Calculus defaultCalculus() const;
};

bool isModeName(std::string_view name);

/// In LP, a warning if some atoms are named like the units of linear logic (1, 0, T, top, bot), since they are read
/// as ordinary atoms. Otherwise empty.
std::string warningOnUnits(const Sequent& sequent, Calculus calculus);

} // namespace lambent
