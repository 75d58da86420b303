#include "core/proof/labelled.h"

#include "core/proof/relabel.h"

namespace lambent {
namespace {

/// Copies the plain natural deduction, adding the labels and the steps for equations and bracket operators.
class LabelledDeducer {
public:
    LabelledDeducer(const Sequent& sequent, const Proof& proof)
        : sequent_(&sequent), found_(relabel(sequent, proof.calculus(), proof).value()),
          labels_(&found_.labelling.labels), plain_(naturalDeduction(proof)), goals_(sequent.formulas.size()) {
        for (const Proof::Line& line : proof.lines())
            if (line.inference.rule == Rule::Axiom)
                goals_[line.formula] = line.goal;
    }

    std::vector<NaturalStep> run() {
        for (NaturalStep& step : plain_) {
            if (step.premises.empty())
                moved_.push_back(add(step, found_.whole[step.formula]));
            else
                moved_.push_back(step.kind == Kind::Elimination ? eliminate(step) : introduce(step));
        }
        asGoal(static_cast<int>(plain_.size()) - 1);
        return std::move(steps_);
    }

private:
    using Kind = NaturalStep::Kind;

    int add(NaturalStep step, LabelId label) {
        step.label = labels_->written(label);
        steps_.push_back(std::move(step));
        ids_.push_back(label);
        return static_cast<int>(steps_.size()) - 1;
    }

    /// Adds a step with one premise, and with the same term as that premise.
    int follow(Kind kind, int premise, FormulaId formula, bool bare, LabelId label) {
        return add({.kind = kind,
                    .formula = formula,
                    .principal = formula,
                    .premises = {premise},
                    .term = steps_[premise].term,
                    .bare = bare},
                   label);
    }

    int restate(int step, LabelId label) {
        return ids_[step] == label ? step
                                   : follow(Kind::Equation, step, steps_[step].formula, steps_[step].bare, label);
    }

    /// Given a step that concludes a negative formula, eliminates the formula's bracket operators, if it has any.
    /// Returns the last step.
    int unbracketed(int step) {
        const FormulaId formula = steps_[step].formula;
        const int brackets = sequent_->formulas[formula].brackets;
        if (brackets == 0)
            return step;
        return restate(
            follow(Kind::BracketElimination, step, formula, true, labels_->bracketed(ids_[step], -brackets)),
            found_.bare[formula]);
    }

    /// Takes step `index` of the plain deduction as the proof of a positive formula, and introduces that formula's
    /// bracket operators, if it has any. Returns the last step.
    int asGoal(int index) {
        const bool introduced = plain_[index].kind == Kind::Introduction;
        const int step = introduced ? moved_[index] : unbracketed(moved_[index]);
        const FormulaId formula = introduced ? plain_[index].formula : goals_[plain_[index].formula];
        const int brackets = sequent_->formulas[formula].brackets;
        if (brackets == 0)
            return step;
        return restate(
            follow(Kind::BracketIntroduction, step, formula, false, labels_->bracketed(ids_[step], brackets)),
            found_.whole[formula]);
    }

    LabelId appliedAt(FormulaId implication) {
        return found_.labelling.applied(*sequent_, implication, found_.bare[implication],
                                        found_.whole[sequent_->formulas[implication].argument()]);
    }

    int eliminate(NaturalStep step) {
        const std::size_t functor = sequent_->formulas[step.principal].connective == Connective::Over ? 0 : 1;
        step.premises[functor] = unbracketed(moved_[step.premises[functor]]);
        step.premises[1 - functor] = asGoal(step.premises[1 - functor]);
        return restate(add(step, appliedAt(step.principal)), found_.whole[step.formula]);
    }

    int introduce(NaturalStep step) {
        step.premises = {restate(asGoal(step.premises[0]), appliedAt(step.principal))};
        step.discharged = {moved_[step.discharged[0]]};
        step.bare = true;
        return add(step, found_.bare[step.formula]);
    }

    const Sequent* sequent_;
    ProofLabels found_;
    Labels* labels_;
    std::vector<NaturalStep> plain_;
    std::vector<FormulaId> goals_; // by negative atom: the positive atom that it is linked to
    std::vector<int> moved_;       // by plain step: the labelled step with the same conclusion
    std::vector<NaturalStep> steps_;
    std::vector<LabelId> ids_; // by step: its label
};

} // namespace

std::vector<NaturalStep> labelledDeduction(const Sequent& sequent, const Proof& proof) {
    return LabelledDeducer(sequent, proof).run();
}

} // namespace lambent
