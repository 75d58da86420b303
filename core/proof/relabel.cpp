#include "core/proof/relabel.h"

#include "core/prosody/matcher.h"
#include "core/support/stack.h"

#include <algorithm>

namespace lambent {
namespace {

/// Fills in ProofLabels along a proof: an elimination joins two labels, and an introduction finds its label by
/// matching.
class Relabeller {
public:
    Relabeller(const Sequent& sequent, const Proof& proof, ProofLabels& out)
        : sequent_(&sequent), proof_(&proof), out_(&out), labels_(&out.labelling.labels), matcher_(*labels_),
          unknown_(labels_->addLeaf(Prosody::Kind::Variable, {})) {}

    bool run() {
        for (const FormulaId word : sequent_->antecedent)
            assume(word, out_->labelling.inputs[word]);
        const bool derived = derive(static_cast<int>(proof_->lines().size()) - 1);
        return derived && isGoal(out_->whole[sequent_->goal]);
    }

private:
    LabelId bracketed(LabelId label, int times) const {
        return labels_->evaluate(labels_->bracketed(label, times));
    }

    void assume(FormulaId formula, LabelId label) const {
        out_->whole[formula] = label;
        out_->bare[formula] = bracketed(label, -sequent_->formulas[formula].brackets);
    }

    /// Records the label of a derived formula. False if the label is ε, which inhabits no type (Morrill, section
    /// 2.1).
    bool conclude(FormulaId formula, LabelId label) const {
        out_->bare[formula] = label;
        out_->whole[formula] = bracketed(label, sequent_->formulas[formula].brackets);
        return label != Labels::empty && out_->whole[formula] != Labels::empty;
    }

    bool derive(int index) {
        const Proof::Line& line = proof_->lines()[index];
        const Formula& formula = sequent_->formulas[line.formula];
        if (line.inference.rule == Rule::Axiom)
            return conclude(line.goal, out_->bare[line.formula]);
        if (line.inference.rule == Rule::OverLeft || line.inference.rule == Rule::UnderLeft) {
            if (!derive(line.premises[1]))
                return false;
            assume(formula.result(), labels_->evaluate(applied(line.formula, out_->bare[line.formula])));
            return derive(line.premises[0]);
        }
        assume(formula.argument(), out_->labelling.inputs[formula.argument()]);
        return derive(line.premises[0]) && withdraw(line.formula);
    }

    LabelId applied(FormulaId implication, LabelId functor) const {
        return out_->labelling.applied(*sequent_, implication, functor,
                                       out_->whole[sequent_->formulas[implication].argument()]);
    }

    /// Finds the label of an introduced implication by matching; false if there is none. The hypothesis occurs once
    /// in the premise's label, so at most one label will do.
    bool withdraw(FormulaId implication) {
        const LabelId premise = out_->whole[sequent_->formulas[implication].result()];
        Budget unlimited;
        const auto proposals =
            matcher_.unifiers(applied(implication, unknown_), premise, {unknown_}, false, unlimited);
        return !proposals.empty() && labels_->evaluate(applied(implication, proposals[0][0])) == premise &&
               conclude(implication, proposals[0][0]);
    }

    /// Whether `label` is the sequent's label. A goal that is a row accepts any adjunctions of its words in their
    /// order, but no brackets.
    bool isGoal(LabelId label) const {
        const Labels::Node& goal = (*labels_)[out_->labelling.goal];
        if (goal.kind != Prosody::Kind::Row)
            return label == out_->labelling.goal;
        std::vector<LabelId> words;
        labels_->leavesOf(label, words);
        return words == goal.parts &&
               !labels_->written(label).any([](const Prosody& part) { return part.parts.size() == 1; });
    }

    const Sequent* sequent_;
    const Proof* proof_;
    ProofLabels* out_;
    Labels* labels_;
    Matcher matcher_;
    LabelId unknown_;
};

} // namespace

std::optional<ProofLabels> relabel(const Sequent& sequent, Calculus calculus, const Proof& proof) {
    const std::vector<LabelId> unlabelled(sequent.formulas.size(), Labels::none);
    ProofLabels labels{Labelling(sequent, calculus), unlabelled, unlabelled};
    bool right = false;
    withStack(4 * proof.lines().size(), [&] { right = Relabeller(sequent, proof, labels).run(); });
    return right ? std::optional(std::move(labels)) : std::nullopt;
}

} // namespace lambent
