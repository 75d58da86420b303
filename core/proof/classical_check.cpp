// The checker's rules for one-sided sequents:
//
//     ⊢ a, a^⊥       ⊢ 1       from ⊢ Γ to ⊢ Γ, ⊥       from ⊢ Γ, A, B to ⊢ Γ, A ⅋ B
//     from ⊢ Γ, A and ⊢ B, Δ to ⊢ Γ, A ⊗ B, Δ           with mix: ⊢, and from ⊢ Γ and ⊢ Δ to ⊢ Γ, Δ
//
// A cut-free proof holds only parts of its end sequent, so a sequent is a set of formula numbers. No sequent is
// ever written out: a formula remembers the step that introduced it, and each step the later one that used it.
// Without commutativity the formulas of a sequent are also kept in a ring.

#include "core/proof/classical_check.h"

#include <algorithm>

namespace lambent {
namespace {

class ClassicalChecker {
public:
    ClassicalChecker(const Sequent& sequent, Calculus calculus, std::size_t steps)
        : sequent_(&sequent), laws_(rowOf(calculus)), places_(sequent.formulas.size()) {
        conclusions_.reserve(steps);
        for (std::size_t id = 0; id < places_.size(); ++id)
            places_[id].atom = sequent.formulas[id].connective == Connective::Atom ? ++atoms_ : 0;
        partners_.resize(static_cast<std::size_t>(atoms_) + 1);
    }

    std::variant<Links, Objection> run(const std::vector<ClassicalStep>& steps) {
        for (const ClassicalStep& step : steps) {
            conclusions_.push_back({.usedBy = static_cast<int>(conclusions_.size())});
            if (!apply(step))
                return Objection{.kind = fault_, .inference = current()};
        }
        if (steps.empty() || !concludes())
            return Objection{.kind = fault_};
        Links links;
        links.reserve(partners_.size() / 2);
        for (AtomId atom = 1; atom <= atoms_; ++atom)
            if (partners_[atom] > atom)
                links.push_back({atom, partners_[atom]});
        return links;
    }

private:
    struct Place {
        AtomId atom = 0;
        int introducedBy = -1;
        bool consumed = false;
        FormulaId next = -1; // `next` and `previous` make the ring
        FormulaId previous = -1;
    };
    struct Conclusion {
        int usedBy = 0; // a later step that rests on this one, or else itself
        int size = 0;
        FormulaId member = -1; // any of its formulas
    };

    int current() const { return static_cast<int>(conclusions_.size()) - 1; }

    bool is(FormulaId formula, Connective connective) const {
        return formula >= 0 && formula < std::ssize(places_) &&
               sequent_->formulas[formula].connective == connective;
    }

    /// The step whose conclusion has the formula now, or -1.
    int holderOf(FormulaId formula) {
        int step = places_[formula].consumed ? -1 : places_[formula].introducedBy;
        while (step >= 0 && conclusions_[step].usedBy != step)
            step = conclusions_[step].usedBy = conclusions_[conclusions_[step].usedBy].usedBy;
        return step;
    }

    /// Moves the formulas of a premise into the current conclusion. A step is a premise only once.
    bool take(int premise) {
        if (premise < 0 || premise >= current() || conclusions_[premise].usedBy != premise)
            return false;
        conclusions_[premise].usedBy = current();
        conclusions_.back().size += conclusions_[premise].size;
        return true;
    }

    bool introduce(FormulaId formula) {
        if (places_[formula].introducedBy >= 0)
            return false;
        places_[formula].introducedBy = current();
        ++conclusions_.back().size;
        conclusions_.back().member = formula;
        chain(formula, formula);
        return true;
    }

    void chain(FormulaId first, FormulaId second) {
        places_[first].next = second;
        places_[second].previous = first;
    }

    bool inOrder(bool holds) {
        fault_ = holds || laws_.commutative ? fault_ : Objection::Kind::Order;
        return holds || laws_.commutative;
    }

    bool axiom(FormulaId one, FormulaId other) {
        if (!is(one, Connective::Atom) || !is(other, Connective::Atom))
            return false;
        const Formula& first = sequent_->formulas[one];
        const Formula& second = sequent_->formulas[other];
        if (first.name != second.name || first.negated == second.negated || !introduce(one) || !introduce(other))
            return false;
        chain(one, other);
        chain(other, one);
        partners_[places_[one].atom] = places_[other].atom;
        partners_[places_[other].atom] = places_[one].atom;
        return true;
    }

    /// The rule allows ⊥ anywhere in the ring. It is put where the end sequent will need it.
    bool bottom(FormulaId formula, int premise) {
        if (!is(formula, Connective::Bottom) || !take(premise) || !introduce(formula))
            return false;
        if (laws_.commutative)
            return true;
        const auto distanceFrom = [&](FormulaId from) { return static_cast<unsigned>(formula - from); };
        FormulaId before = conclusions_[premise].member;
        while (distanceFrom(places_[before].next) < distanceFrom(before))
            before = places_[before].next;
        chain(formula, places_[before].next);
        chain(before, formula);
        return true;
    }

    /// The rule for a tensor, or for a par, whose operands are both in its one premise.
    bool binary(const ClassicalStep& step, Connective connective) {
        if (!is(step.formula, connective))
            return false;
        const bool tensor = connective == Connective::Product;
        const auto [left, right] = sequent_->formulas[step.formula].operands;
        if (holderOf(left) != step.premises[0] || holderOf(right) != step.premises[tensor ? 1 : 0] ||
            !take(step.premises[0]) || (tensor && !take(step.premises[1])) || !introduce(step.formula))
            return false;
        places_[left].consumed = places_[right].consumed = true;
        conclusions_.back().size -= 2;
        if (laws_.commutative)
            return true;
        if (tensor) { // open both rings and make one, in which the right operand follows the left
            chain(places_[right].previous, places_[left].next);
            chain(left, right);
        }
        if (!inOrder(places_[left].next == right))
            return false;
        if (places_[right].next != left) {
            chain(places_[left].previous, step.formula);
            chain(step.formula, places_[right].next);
        }
        return true;
    }

    bool apply(const ClassicalStep& step) {
        switch (step.rule) {
        case ClassicalRule::Axiom: return axiom(step.formula, step.other);
        case ClassicalRule::One: return is(step.formula, Connective::One) && introduce(step.formula);
        case ClassicalRule::Bottom: return bottom(step.formula, step.premises[0]);
        case ClassicalRule::Par: return binary(step, Connective::Par);
        case ClassicalRule::Tensor: return binary(step, Connective::Product);
        case ClassicalRule::Mix: return laws_.mix && take(step.premises[0]) && take(step.premises[1]);
        case ClassicalRule::EmptyMix: return laws_.mix;
        }
        return false;
    }

    /// Whether the last step's conclusion is the sequent, and rests on every other step.
    bool concludes() {
        for (int step = 0; step < current(); ++step)
            if (conclusions_[step].usedBy == step)
                return false;
        if (conclusions_.back().size != std::ssize(sequent_->antecedent) + 1 ||
            holderOf(sequent_->goal) != current())
            return false;
        FormulaId before = sequent_->goal;
        return std::ranges::all_of(sequent_->antecedent, [&](FormulaId formula) {
            const bool follows = places_[before].next == formula;
            before = formula;
            return holderOf(formula) == current() && inOrder(follows);
        });
    }

    const Sequent* sequent_;
    const CalculusRow& laws_;
    std::vector<Place> places_;           // by formula
    std::vector<Conclusion> conclusions_; // by step
    int atoms_ = 0;
    std::vector<AtomId> partners_;
    Objection::Kind fault_ = Objection::Kind::Malformed;
};

} // namespace

std::variant<Links, Objection> checkClassical(const Sequent& sequent, Calculus calculus,
                                              const std::vector<ClassicalStep>& steps) {
    return ClassicalChecker(sequent, calculus, steps.size()).run(steps);
}

} // namespace lambent
