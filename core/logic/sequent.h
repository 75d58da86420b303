#pragma once

#include "core/logic/calculus.h"
#include "core/logic/modal_tree.h"
#include "core/logic/prosody.h"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace lambent {

/// In a classical sequent Product is the tensor. Negation occurs only in a TwoSided sequent.
enum class Connective { Atom, Over, Under, Product, Diamond, Box, Par, One, Bottom, Negation };

using FormulaId = int;
using NameId = int;

/// One occurrence of a formula. Operands stand in Lambek's order: B/A is {B, A} and A\B is {A, B}. ◇A and □A
/// are {A, -1}.
struct Formula {
    Connective connective = Connective::Atom;
    std::array<FormulaId, 2> operands{-1, -1};
    NameId name = -1;     ///< atoms only
    int mode = -1;        ///< an index into Sequent::modes, or -1 for the plain mode
    int brackets = 0;     ///< how many operators [] precede the formula; if negative, how many []⁻¹
    int features = -1;    ///< for an atom whose arguments unify: an index into Sequent::featured
    bool negated = false; ///< for an atom of a classical sequent

    bool isUnit() const { return connective == Connective::One || connective == Connective::Bottom; }
    bool isUnary() const { return connective == Connective::Diamond || connective == Connective::Box; }

    /// result() and argument() require an implication: they are B and A in both B/A and A\B.
    FormulaId result() const { return operands[connective == Connective::Over ? 0 : 1]; }
    FormulaId argument() const { return operands[connective == Connective::Over ? 1 : 0]; }
};

/// The antecedent formulas [begin, end) are bracketed together. Groups matter only without associativity.
struct Group {
    int begin = 0;
    int end = 0;
    bool operator==(const Group&) const = default;
};

enum class Notation {
    Lambek, ///< A\B wants an A on its left
    Ccg     ///< B\A wants an A on its left
};

/// An atom such as np[?case,sg]. Its name is then np[?,?], so that it matches every np with two arguments.
struct FeaturedAtom {
    std::string written;
    std::vector<int> arguments; ///< indices into Sequent::features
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

    std::vector<std::string> modes; ///< the modes of the connectives and the postulates, except the plain mode
    std::vector<std::string> associative; ///< the modes that are declared associative
    std::optional<Prosody> label;         ///< the goal's prosodic label, if one is written
    std::vector<Prosody> forms;           ///< if `label` is set: the label of each antecedent formula

    Notation notation = Notation::Lambek; ///< how the sequent was written, and so is printed
    bool lollipop = false;                ///< the sequent was written with ⊸

    bool modal = false; ///< it has ◇, □, a product with a mode, or any of the three lists below
    std::vector<Postulate> postulates;
    std::vector<int> externalModes;    ///< the modes, besides the plain one, that may join the antecedent
    std::vector<int> externalBrackets; ///< the modes of ◇ whose brackets may stand in the antecedent

    /// The arguments of atoms: each constant once, and each variable once for every formula that has it.
    std::vector<std::string> features;
    std::vector<FeaturedAtom> featured;

    /// A classical sequent is one-sided: its conclusions are `antecedent` and then `goal`. It has only atoms,
    /// tensors, pars and units, and its formulas are numbered from left to right, each after its operands.
    bool classical = false;
    int moved = 0; ///< how many of its first conclusions were written to the left of the arrow

    bool isVariable(int feature) const { return features[feature].starts_with('?'); }
    /// An atom as it was written.
    const std::string& textOfAtom(FormulaId atom) const {
        return formulas[atom].features < 0 ? names[formulas[atom].name] : featured[formulas[atom].features].written;
    }
    /// The index of a mode in `modes`, to which it is added if it is new; -1 for the plain mode.
    int modeNamed(const std::string& mode);
    bool isExternal(ModalTree::Node node) const;
    std::string_view modeOf(FormulaId formula) const {
        return formulas[formula].mode < 0 ? lambent::modes::plain : std::string_view(modes[formulas[formula].mode]);
    }
    bool usesMode(std::string_view mode) const;
    /// Whether the sequent needs a labelled calculus: it has labels or bracket operators, or modes and is not
    /// modal.
    bool needsLabels() const;
    Calculus defaultCalculus() const;
};

bool isModeName(std::string_view name);

/// In LP, a warning if some atoms are named like the units of linear logic (1, 0, T, top, bot), since they are read
/// as ordinary atoms. Otherwise empty.
std::string warningOnUnits(const Sequent& sequent, Calculus calculus);

} // namespace lambent
