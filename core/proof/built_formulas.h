#pragma once

#include "core/proof/checker.h"

namespace lambent {

/// The part of checking that knows no structural rule. It keeps the formulas as the inferences build them, compares
/// them with those of the sequent, and so finds the axiom links. It numbers the atoms for itself.
class BuiltFormulas {
public:
    /// Unless `withModes`, formulas that differ only in their modes are equal.
    BuiltFormulas(const Sequent& sequent, bool withModes, std::size_t lines)
        : sequent_(&sequent), withModes_(withModes) {
        formulas_.reserve(2 * lines);
    }

    int atom(NameId name) { return add({Connective::Atom, {-1, -1}, name}); }
    int compound(Connective connective, int left, int right, int mode = -1) {
        return add({connective, {left, right}, -1, mode});
    }
    int implication(bool over, int result, int argument, int mode = -1) {
        return over ? compound(Connective::Over, result, argument, mode)
                    : compound(Connective::Under, argument, result, mode);
    }

    /// Compares a built formula with one of the sequent, and numbers its atoms on the way. It must be called for
    /// the antecedent formulas from left to right, and then for the goal.
    bool matches(int index, FormulaId formula, bool positive) {
        Built& built = formulas_[index];
        const Formula& wanted = sequent_->formulas[formula];
        if (built.connective != wanted.connective || built.name != wanted.name ||
            (withModes_ && built.mode != wanted.mode))
            return false;
        built.match = formula;
        built.atoms.first = atoms_ + 1;
        if (built.connective == Connective::Atom) {
            ++atoms_;
        } else {
            for (const int side : {positive ? 1 : 0, positive ? 0 : 1}) {
                const bool argument = built.connective == (side == 0 ? Connective::Under : Connective::Over);
                if (built.operands[side] >= 0 &&
                    !matches(built.operands[side], wanted.operands[side], positive != argument))
                    return false;
            }
        }
        built.atoms.last = atoms_;
        return true;
    }

    /// Once everything matches: gives each line its formulas, and returns the axioms as links. `formulasOf` gives
    /// for a line the antecedent formula that it introduces, or -1, and its goal.
    template <class FormulasOf>
    Links number(std::vector<Proof::Line>& lines, const FormulasOf& formulasOf) const {
        Links links(static_cast<std::size_t>(atoms_)); // by lower atom at first; the gaps are erased below
        for (std::size_t i = 0; i < lines.size(); ++i) {
            Proof::Line& line = lines[i];
            const auto [left, right] = formulasOf(i);
            const Built& goal = formulas_[right];
            const Built& introduced = left >= 0 ? formulas_[left] : goal;
            line.formula = introduced.match;
            line.atoms = introduced.atoms;
            line.goal = goal.match;
            if (line.inference.rule == Rule::Axiom) {
                const Link link = Link::between(introduced.atoms.first, goal.atoms.first);
                links[link.low] = link;
            }
        }
        std::erase(links, Link());
        return links;
    }

private:
    struct Built {
        Connective connective;
        std::array<int, 2> operands;
        NameId name;
        int mode = -1;
        FormulaId match = -1; // the formula of the sequent that it matches
        Span atoms;
    };

    int add(const Built& built) {
        formulas_.push_back(built);
        return static_cast<int>(formulas_.size()) - 1;
    }

    const Sequent* sequent_;
    bool withModes_;
    std::vector<Built> formulas_;
    int atoms_ = 0;
};

} // namespace lambent
