// The checker verifies what the engines find. It knows the sequent rules and nothing of nets or charts, and it
// numbers the atoms for itself, so a fault in a search cannot produce a false Proof. It replays a derivation from
// the axioms down, building each conclusion from its premises, and then compares the last conclusion with the
// sequent. The invariant is that every conclusion on the stack `open_` is derivable by the structural laws of the
// calculus, and that each antecedent formula is consumed at most once. An antecedent is a binary tree: its shape
// counts unless the calculus is associative, and the order of its leaves unless the calculus is commutative. A
// labelled calculus is checked as LP here, and its prosodic labels are left to labelsHold(). The modal calculus
// has a checker of its own, in modal_check.cpp.

#include "core/proof/checker.h"

#include "core/proof/built_formulas.h"
#include "core/proof/classical_check.h"
#include "core/proof/feature_check.h"
#include "core/proof/label_check.h"
#include "core/proof/modal_check.h"
#include "core/prosody/algebra.h"

#include <algorithm>
#include <optional>
#include <set>
#include <utility>

namespace lambent {
namespace {

/// One run of the check. After run() it holds either the lines and the links of the proof, or an objection.
class Checker {
public:
    Checker(const Sequent& sequent, Calculus calculus, std::size_t lines)
        : sequent_(&sequent), laws_(rowOf(calculus)), formulas_(sequent, false, lines) {}

    /// Whether the derivation proves the sequent, prosodic labels aside.
    bool run(const Derivation& derivation) {
        const std::size_t size = derivation.inferences.size();
        lines_.reserve(size);
        trees_.reserve(2 * size);
        open_.reserve(size);
        hypotheses_.resize(size);
        goals_.resize(size);
        for (const Inference& inference : derivation.inferences) {
            line_ = static_cast<int>(lines_.size());
            lines_.push_back({.inference = inference});
            if (!infer(inference))
                return false;
            goals_[line_] = open_.back().goal;
        }
        line_ = -1;
        if (!concludesSequent(derivation.antecedent))
            return false;
        links_ = formulas_.number(
            lines_, [this](std::size_t line) { return std::pair{hypotheses_[line].formula, goals_[line]}; });
        return true;
    }

    const Objection& objection() const { return objection_; }
    std::vector<Proof::Line>& lines() { return lines_; }
    Links& links() { return links_; }

private:
    using Kind = Objection::Kind;

    struct Tree {
        int parent = -1;
        std::array<int, 2> children{-1, -1};
    };
    struct Hypothesis {
        int formula = -1;
        int leaf = -1; // its leaf in trees_; -1 before it is introduced and after it is consumed
    };
    struct Conclusion {
        int firstLine;
        int lastLine;
        int root; // -1 for an empty antecedent
        int goal;
    };

    bool object(Kind kind, Group group = {}) {
        objection_ = {kind, line_, group};
        return false;
    }

    // Antecedents

    int join(int left, int right) {
        if (left < 0 || right < 0)
            return std::max(left, right);
        trees_.push_back({-1, {left, right}});
        return trees_[left].parent = trees_[right].parent = static_cast<int>(trees_.size()) - 1;
    }

    int introduce(int formula) {
        trees_.emplace_back();
        hypotheses_[line_] = {formula, static_cast<int>(trees_.size()) - 1};
        return hypotheses_[line_].leaf;
    }

    int sideOf(int tree) const { return trees_[trees_[tree].parent].children[0] == tree ? 0 : 1; }

    void replace(Conclusion& in, int old, int fresh) {
        const int parent = trees_[old].parent;
        (parent < 0 ? in.root : trees_[parent].children[sideOf(old)]) = fresh;
        if (fresh >= 0)
            trees_[fresh].parent = parent;
    }

    void erase(Conclusion& in, int leaf) {
        const int parent = trees_[leaf].parent;
        if (parent < 0)
            in.root = -1;
        else
            replace(in, parent, trees_[parent].children[1 - sideOf(leaf)]);
    }

    /// The leaf next to `tree` on the given side (0 left, 1 right), or -1.
    int neighbour(int tree, int side) const {
        while (trees_[tree].parent >= 0 && sideOf(tree) == side)
            tree = trees_[tree].parent;
        return trees_[tree].parent < 0 ? -1 : outermost(trees_[trees_[tree].parent].children[side], 1 - side);
    }

    int outermost(int tree, int side) const {
        while (trees_[tree].children[side] >= 0)
            tree = trees_[tree].children[side];
        return tree;
    }

    /// Marks the antecedent formula that line `index` introduced as used, and returns it. Nothing if the formula is
    /// used already, or does not belong to the conclusion `from`.
    std::optional<Hypothesis> consume(const Conclusion& from, int index) {
        if (index < from.firstLine || index > from.lastLine || hypotheses_[index].leaf < 0)
            return std::nullopt;
        return Hypothesis{hypotheses_[index].formula, std::exchange(hypotheses_[index].leaf, -1)};
    }

    // Rules

    bool infer(const Inference& inference) {
        const Rule rule = inference.rule;
        if (rule == Rule::Axiom) {
            const int leaf = introduce(formulas_.atom(inference.name));
            open_.push_back({line_, line_, leaf, formulas_.atom(inference.name)});
            return true;
        }
        const bool binary = rule == Rule::OverLeft || rule == Rule::UnderLeft || rule == Rule::ProductRight;
        if (open_.size() < (binary ? 2U : 1U))
            return object(Kind::Malformed);
        const Conclusion later = open_.back();
        if (binary)
            open_.pop_back();
        Conclusion& main = open_.back();
        lines_[line_].premises = {main.lastLine, binary ? later.lastLine : -1};

        bool valid = true;
        if (rule == Rule::ProductRight) {
            main.root = join(main.root, later.root);
            main.goal = formulas_.compound(Connective::Product, main.goal, later.goal);
        } else if (rule == Rule::ProductLeft) {
            valid = productLeft(main, inference.consumed);
        } else if (binary) {
            valid = implicationLeft(main, later, inference.consumed[0], rule == Rule::OverLeft);
        } else if (rule == Rule::OverRight || rule == Rule::UnderRight) {
            valid = implicationRight(main, inference.consumed[0], rule == Rule::OverRight);
        } else {
            valid = object(Kind::Malformed);
        }
        main.lastLine = line_;
        return valid;
    }

    /// From Γ[B] ⊢ C and Δ ⊢ A, Γ[(B/A, Δ)] ⊢ C or Γ[(Δ, A\B)] ⊢ C.
    bool implicationLeft(Conclusion& main, const Conclusion& argument, int consumed, bool over) {
        const auto result = consume(main, consumed);
        if (!result)
            return object(Kind::Malformed);
        const int functor = introduce(formulas_.implication(over, result->formula, argument.goal));
        replace(main, result->leaf, over ? join(functor, argument.root) : join(argument.root, functor));
        return true;
    }

    /// From (Γ, A) ⊢ B, Γ ⊢ B/A; from (A, Γ) ⊢ B, Γ ⊢ A\B.
    bool implicationRight(Conclusion& main, int consumed, bool over) {
        const auto argument = consume(main, consumed);
        if (!argument)
            return object(Kind::Malformed);
        if (!laws_.commutative && neighbour(argument->leaf, over ? 1 : 0) >= 0)
            return object(Kind::Order);
        if (!laws_.emptyAntecedents && argument->leaf == main.root)
            return object(Kind::EmptyAntecedent);
        if (!laws_.associative && argument->leaf != main.root && trees_[argument->leaf].parent != main.root)
            return object(Kind::Bracketing);
        erase(main, argument->leaf);
        main.goal = formulas_.implication(over, main.goal, argument->formula);
        return true;
    }

    /// From Γ[(A, B)] ⊢ C, Γ[A•B] ⊢ C.
    bool productLeft(Conclusion& main, std::array<int, 2> consumed) {
        const auto left = consume(main, consumed[0]);
        const auto right = consume(main, consumed[1]);
        if (!left || !right)
            return object(Kind::Malformed);
        if (!laws_.commutative && neighbour(left->leaf, 1) != right->leaf)
            return object(Kind::Order);
        if (!laws_.associative && trees_[left->leaf].parent != trees_[right->leaf].parent)
            return object(Kind::Bracketing);
        erase(main, right->leaf);
        replace(main, left->leaf,
                introduce(formulas_.compound(Connective::Product, left->formula, right->formula)));
        return true;
    }

    // The conclusion

    bool concludesSequent(const std::vector<int>& antecedent) {
        if (open_.size() != 1 || antecedent.size() != sequent_->antecedent.size())
            return object(Kind::Malformed);
        std::vector<int> leaves;
        leaves.reserve(antecedent.size());
        for (std::size_t i = 0; i < antecedent.size(); ++i) {
            const auto word = consume(open_.back(), antecedent[i]);
            if (!word || !formulas_.matches(word->formula, sequent_->antecedent[i], false))
                return object(Kind::Malformed);
            leaves.push_back(word->leaf);
        }
        const bool leftOver = std::ranges::any_of(hypotheses_, [](Hypothesis h) { return h.leaf >= 0; });
        if (leftOver || !formulas_.matches(open_.back().goal, sequent_->goal, true))
            return object(Kind::Malformed);
        for (std::size_t i = 1; !laws_.commutative && i < leaves.size(); ++i)
            if (neighbour(leaves[i - 1], 1) != leaves[i])
                return object(Kind::Order);
        return laws_.associative || keepsGroups(leaves);
    }

    /// Whether the leaves of each of the sequent's groups are those of one subtree, in any order.
    bool keepsGroups(const std::vector<int>& leaves) {
        if (sequent_->groups.empty())
            return true;
        struct Leaves {
            int count = 0;
            Group hull;
        };
        std::vector<Leaves> below(trees_.size());
        std::set<std::pair<int, int>> subtrees;
        for (int word = 0; word < std::ssize(leaves); ++word) {
            below[leaves[word]] = {1, {word, word + 1}};
            // A node is filled in by the later of its two children.
            for (int tree = trees_[leaves[word]].parent; tree >= 0; tree = trees_[tree].parent) {
                const Leaves left = below[trees_[tree].children[0]];
                const Leaves right = below[trees_[tree].children[1]];
                if (left.count == 0 || right.count == 0)
                    break;
                below[tree] = {left.count + right.count, {std::min(left.hull.begin, right.hull.begin), word + 1}};
                if (below[tree].count == word + 1 - below[tree].hull.begin)
                    subtrees.emplace(below[tree].hull.begin, word + 1);
            }
        }
        for (const Group group : sequent_->groups)
            if (!subtrees.contains({group.begin, group.end}))
                return object(Kind::Bracketing, group);
        return true;
    }

    const Sequent* sequent_;
    const CalculusRow& laws_;
    BuiltFormulas formulas_;
    std::vector<Tree> trees_;
    std::vector<Hypothesis> hypotheses_; // by the line that introduces each
    std::vector<int> goals_;             // by line
    std::vector<Conclusion> open_;
    int line_ = -1;
    Objection objection_;
    std::vector<Proof::Line> lines_;
    Links links_;
};

} // namespace

Checked check(const Sequent& sequent, Calculus calculus, const Derivation& derivation) {
    checkFits(sequent, calculus);
    Proof proof;
    if (isClassical(calculus)) {
        auto checked = checkClassical(sequent, calculus, derivation.steps);
        if (const auto* objection = std::get_if<Objection>(&checked))
            return *objection;
        proof.links_ = std::get<Links>(std::move(checked));
        proof.steps_ = derivation.steps;
    } else if (hasPostulates(calculus)) {
        ModalCheck checked = checkModal(sequent, derivation);
        if (checked.objection)
            return *checked.objection;
        proof.lines_ = std::move(checked.lines);
        proof.links_ = std::move(checked.links);
        proof.trees_ = std::move(checked.trees);
    } else {
        Checker checker(sequent, calculus, derivation.inferences.size());
        if (!checker.run(derivation))
            return checker.objection();
        proof.lines_ = std::move(checker.lines());
        proof.links_ = std::move(checker.links());
    }
    if (!sequent.featured.empty() && !featuresUnify(sequent, proof.lines_))
        return Objection{Objection::Kind::Features};
    if (isLabelled(calculus) && !labelsHold(sequent, calculus, proof.lines_))
        return Objection{Objection::Kind::Labels};
    proof.antecedent_ = derivation.antecedent;
    proof.calculus_ = calculus;
    return proof;
}

} // namespace lambent
