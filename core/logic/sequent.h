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
    int mode = -1;    ///< of an implication: an index into the sequent's modes, or -1 for the plain one
    int brackets = 0; ///< how many operators [] stand before it; below 0, how many []⁻¹

    /// These two are of an implication.
    FormulaId result() const { return operands[connective == Connective::Over ? 0 : 1]; }
    FormulaId argument() const { return operands[connective == Connective::Over ? 1 : 0]; }
};

/// The antecedent formulas [begin, end) are bracketed together. Only NL takes notice.
struct Group {
    int begin = 0;
    int end = 0;
    bool operator==(const Group&) const = default;
};

enum class Notation {
    Lambek, ///< A\B wants an A on its left
    Ccg     ///< B\A wants an A on its left
};

struct Sequent {
    std::vector<std::string> names; ///< distinct, in NFC
    std::vector<Formula> formulas;  ///< each occurs once, and after its operands
    std::vector<FormulaId> antecedent;
    FormulaId goal = -1;
    std::vector<Group> groups; ///< nested or disjoint; each has two members or more, and none is the whole

    std::vector<std::string> words;    ///< none, or one for each antecedent formula
    std::vector<std::string> meanings; ///< likewise: their lexical terms

    std::vector<std::string> modes;       ///< of its implications, but for the plain one
    std::vector<std::string> associative; ///< the modes that it declares to be so
    std::optional<Prosody> label;         ///< of the goal, if it is written
    std::vector<Prosody> forms;           ///< with it: the label of each antecedent formula

    Notation notation = Notation::Lambek; ///< how it was written, and so how it is printed
    bool lollipop = false;                ///< it was written with ⊸

    std::string_view modeOf(FormulaId formula) const {
        return formulas[formula].mode < 0 ? lambent::modes::plain : std::string_view(modes[formulas[formula].mode]);
    }
    bool usesMode(std::string_view mode) const;
    /// Whether only a labelled calculus can take it.
    bool needsLabels() const;
    Calculus defaultCalculus() const;
};

bool isModeName(std::string_view name);

/// A warning if atoms are named as linear logic's units are, which they are not. Otherwise nothing.
std::string warningOnUnits(const Sequent& sequent, Calculus calculus);

} // namespace lambent
