// The checker of the modal calculus knows the sequent rules of Moortgat (1997) and the sequent's postulates, and
// nothing of nets or of any search. It replays a derivation from the axioms down. An antecedent is a tree whose
// leaves are the lines that introduced its formulas, and no rule takes it modulo anything: each use of a postulate
// is an inference of its own, at a stated place. The invariant is that every conclusion on the stack `open_` is
// derivable.

#include "core/proof/modal_check.h"

#include "core/proof/built_formulas.h"

#include <algorithm>

namespace lambent {
namespace {

class ModalChecker {
public:
    ModalChecker(const Sequent& sequent, std::size_t lines) : sequent_(&sequent), formulas_(sequent, true, lines) {}

    ModalCheck run(const Derivation& derivation) {
        for (const Inference& inference : derivation.inferences) {
            line_ = static_cast<int>(out_.lines.size());
            out_.lines.push_back({.inference = inference});
            introduced_.push_back(-1);
            if (!infer(inference))
                return {Objection{fault_, line_}};
            open_.back().line = line_;
            goals_.push_back(open_.back().goal);
            out_.trees.push_back(open_.back().tree);
        }
        if (!hasFormulasOfSequent(derivation.antecedent))
            return {Objection{}};
        if (!hasShapeOfSequent(open_.back().tree, derivation.antecedent))
            return {Objection{Objection::Kind::Structure}};
        out_.links = formulas_.number(
            out_.lines, [this](std::size_t line) { return std::pair{introduced_[line], goals_[line]}; });
        return std::move(out_);
    }

private:
    struct Conclusion {
        ModalTree tree;
        int goal = -1;
        int line = -1;
    };

    /// The leaf of the formula that this line puts into the antecedent.
    ModalTree introduce(int formula) {
        introduced_[line_] = formula;
        return ModalTree::leaf(line_);
    }

    bool infer(const Inference& inference) {
        const Rule rule = inference.rule;
        fault_ = Objection::Kind::Malformed;
        if (rule == Rule::Axiom) {
            open_.push_back({introduce(formulas_.atom(inference.name)), formulas_.atom(inference.name)});
            return true;
        }
        const bool binary = rule == Rule::OverLeft || rule == Rule::UnderLeft || rule == Rule::ProductRight;
        if (open_.size() < (binary ? 2U : 1U))
            return false;
        Conclusion later;
        if (binary) {
            later = std::move(open_.back());
            open_.pop_back();
        }
        Conclusion& main = open_.back();
        out_.lines[line_].premises = {main.line, later.line};
        const bool bindsArgument = rule == Rule::OverRight || rule == Rule::UnderRight;
        const int consumes = rule == Rule::ProductLeft ? 2 : isLeftRule(rule) || bindsArgument ? 1 : 0;
        for (int which = 0; which < consumes; ++which)
            if (main.tree.placeOf(inference.consumed.at(which)) < 0)
                return false;
        fault_ = Objection::Kind::Structure;
        if (rule == Rule::Structural)
            return restructure(main.tree, inference);
        return isLeftRule(rule) ? leftRule(main.tree, later, inference) : rightRule(main, later, inference);
    }

    /// From Γ[Y] ⊢ C, Γ[X] ⊢ C, for a postulate X -> Y.
    bool restructure(ModalTree& tree, const Inference& inference) const {
        if (inference.mode < 0 || inference.mode >= std::ssize(sequent_->postulates) || inference.place < 0 ||
            inference.place >= tree.size())
            return false;
        const Postulate& postulate = sequent_->postulates[inference.mode];
        return postulate.on && tree.rewrite(inference.place, postulate.right, postulate.left);
    }

    bool leftRule(ModalTree& tree, const Conclusion& argument, const Inference& inference) {
        const int mode = inference.mode;
        const auto [first, second] = inference.consumed;
        const int formula = introduced_[first];
        const ModalTree leaf = ModalTree::leaf(first);
        const int place = tree.placeOf(first);
        switch (inference.rule) {
        case Rule::ProductLeft: // from Γ[(A, B)] ⊢ C, Γ[A•B] ⊢ C
            return place > 0 && tree.rewrite(place - 1, ModalTree::binary(mode, leaf, ModalTree::leaf(second)),
                                             introduce(formulas_.compound(Connective::Product, formula,
                                                                          introduced_[second], mode)));
        case Rule::DiamondLeft: // from Γ[⟨A⟩] ⊢ C, Γ[◇A] ⊢ C
            return place > 0 && tree.rewrite(place - 1, ModalTree::unary(mode, leaf),
                                             introduce(formulas_.compound(Connective::Diamond, formula, -1, mode)));
        case Rule::BoxLeft: // from Γ[A] ⊢ C, Γ[⟨□A⟩] ⊢ C
            tree.replace(place,
                         ModalTree::unary(mode, introduce(formulas_.compound(Connective::Box, formula, -1, mode))));
            return true;
        default: { // from Γ[B] ⊢ C and Δ ⊢ A, Γ[(B/A, Δ)] ⊢ C or Γ[(Δ, A\B)] ⊢ C
            const bool over = inference.rule == Rule::OverLeft;
            const ModalTree functor = introduce(formulas_.implication(over, formula, argument.goal, mode));
            tree.replace(place, over ? ModalTree::binary(mode, functor, argument.tree)
                                     : ModalTree::binary(mode, argument.tree, functor));
            return true;
        }
        }
    }

    bool rightRule(Conclusion& main, const Conclusion& later, const Inference& inference) {
        const int mode = inference.mode;
        const ModalTree rest = ModalTree::variable(0);
        switch (inference.rule) {
        case Rule::ProductRight: // from Γ ⊢ A and Δ ⊢ B, (Γ, Δ) ⊢ A•B
            main.tree = ModalTree::binary(mode, main.tree, later.tree);
            main.goal = formulas_.compound(Connective::Product, main.goal, later.goal, mode);
            return true;
        case Rule::DiamondRight: // from Γ ⊢ A, ⟨Γ⟩ ⊢ ◇A
            main.tree = ModalTree::unary(mode, main.tree);
            main.goal = formulas_.compound(Connective::Diamond, main.goal, -1, mode);
            return true;
        case Rule::BoxRight: // from ⟨Γ⟩ ⊢ A, Γ ⊢ □A
            main.goal = formulas_.compound(Connective::Box, main.goal, -1, mode);
            return main.tree.rewrite(0, ModalTree::unary(mode, rest), rest);
        case Rule::OverRight:
        case Rule::UnderRight: { // from (Γ, A) ⊢ B, Γ ⊢ B/A; from (A, Γ) ⊢ B, Γ ⊢ A\B
            const bool over = inference.rule == Rule::OverRight;
            const ModalTree argument = ModalTree::leaf(inference.consumed[0]);
            main.goal = formulas_.implication(over, main.goal, introduced_[inference.consumed[0]], mode);
            return main.tree.rewrite(
                0, over ? ModalTree::binary(mode, rest, argument) : ModalTree::binary(mode, argument, rest), rest);
        }
        default: return false;
        }
    }

    bool hasFormulasOfSequent(const std::vector<int>& antecedent) {
        if (open_.size() != 1 || antecedent.size() != sequent_->antecedent.size() ||
            !std::ranges::is_permutation(open_.back().tree.leaves(), antecedent))
            return false;
        for (std::size_t word = 0; word < antecedent.size(); ++word)
            if (!formulas_.matches(introduced_[antecedent[word]], sequent_->antecedent[word], false))
                return false;
        return formulas_.matches(open_.back().goal, sequent_->goal, true);
    }

    /// Whether the tree has the formulas in order, only external modes, and a subtree for each group.
    bool hasShapeOfSequent(const ModalTree& tree, const std::vector<int>& antecedent) const {
        std::vector<Group> subtrees;
        for (int place = 0, before = 0; place < tree.size(); ++place) {
            if (tree[place].kind == ModalTree::Kind::Leaf)
                ++before;
            else if (!sequent_->isExternal(tree[place]))
                return false;
            else if (!sequent_->groups.empty())
                subtrees.push_back({before, before + static_cast<int>(tree.subtree(place).leaves().size())});
        }
        return tree.leaves() == antecedent && std::ranges::all_of(sequent_->groups, [&](Group group) {
                   return std::ranges::count(subtrees, group) > 0;
               });
    }

    const Sequent* sequent_;
    BuiltFormulas formulas_;
    std::vector<int> introduced_; // by line: the antecedent formula that it introduces, or -1
    std::vector<int> goals_;      // by line
    std::vector<Conclusion> open_;
    int line_ = -1;
    Objection::Kind fault_ = Objection::Kind::Malformed;
    ModalCheck out_;
};

} // namespace

ModalCheck checkModal(const Sequent& sequent, const Derivation& derivation) {
    return ModalChecker(sequent, derivation.inferences.size()).run(derivation);
}

} // namespace lambent
