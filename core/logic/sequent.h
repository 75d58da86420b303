#pragma once

#include "core/logic/calculus.h"

#include <array>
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

    Notation notation = Notation::Lambek; ///< how it was written, and so how it is printed
    bool lollipop = false;                ///< it was written with ⊸

    Calculus defaultCalculus() const { return lollipop ? Calculus::LP : Calculus::L; }
};

} // namespace lambent
