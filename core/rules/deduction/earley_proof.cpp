#include "core/rules/deduction/earley.h"
#include "core/support/text.h"

#include <algorithm>

namespace lambent::prolog {

/// Builds the proof tree of a solution by running the recorded clauses again, as Prolog would but with no search.
class Earley::Prover {
public:
    Prover(const Earley& earley, Budget& budget)
        : earley_(&earley), program_(earley.program_), bindings_(program_->terms, budget) {}

    Tree treeOf(int solution) {
        prove(solution, bindings_.fresh(earley_->calls_[earley_->items_[solution].call].goal));
        bindings_.copy({program_->terms.make("[]")});
        for (std::size_t node = goals_.size(); node-- > 0;)
            tree_.nodes[node].text = prose(shortened(program_->text(bindings_.copyMore(goals_[node])), 200));
        return std::move(tree_);
    }

private:
    static void require(bool holds) {
        if (!holds)
            throw std::logic_error("A step of a proof does not follow from its clause.");
    }

    int addNode(Ref goal, std::vector<int> children, Ink ink) {
        goals_.push_back(goal);
        tree_.nodes.push_back({{}, std::move(children), ink});
        return static_cast<int>(goals_.size()) - 1;
    }

    void test(const Literal& literal, Ref goal) {
        if (literal.builtin != nullptr) {
            require(literal.builtin->run(bindings_, goal));
            return;
        }
        const Id answer = earley_->shared_->firstAnswers.at(bindings_.copy(goal));
        require(literal.kind == Literal::Kind::Not ? answer < 0
                                                   : answer >= 0 && bindings_.unify(goal, bindings_.fresh(answer)));
    }

    /// Proves `goal` in the way that `solution` was first found. Returns the goal's node; an auxiliary predicate
    /// has none, and returns the nodes of its body.
    std::vector<int> prove(int solution, Ref goal) {
        if (++uses_ > maxTreeNodes)
            throw InputError("The proof has more than 20,000 nodes, which is too large to draw.");
        const Clause& clause = program_->clauses[earley_->items_[solution].origin.clause];
        std::vector<int> solutions;
        for (int item = solution; earley_->items_[item].origin.before >= 0;
             item = earley_->items_[item].origin.before)
            solutions.insert(solutions.begin(), earley_->items_[item].origin.solution);
        const int frame = bindings_.open(static_cast<int>(clause.names.size()));
        require(solutions.size() == clause.body.size() && bindings_.unify({clause.head, frame}, goal));
        std::vector<int> children;
        for (std::size_t place = 0; place < solutions.size(); ++place) {
            const Literal& literal = clause.body[place];
            if (literal.kind == Literal::Kind::Call) {
                std::ranges::copy(prove(solutions[place], {literal.atom, frame}), std::back_inserter(children));
                continue;
            }
            test(literal, {literal.atom, frame});
            // An equation that holds would only show a term equal to itself, so it gets no node outside the query.
            if (!program_->terms.is(literal.source, "=", 2) || clause.head == program_->query)
                children.push_back(addNode({literal.source, frame}, {}, Ink::Muted));
        }
        if (program_->predicates[clause.predicate].auxiliary)
            return children;
        return {addNode(goal, std::move(children), Ink::Main)};
    }

    const Earley* earley_;
    Program* program_;
    Bindings bindings_;
    Tree tree_;
    std::vector<Ref> goals_;
    std::size_t uses_ = 0;
};

Tree Earley::proofOf(int item, Budget& budget) const {
    Tree tree = Prover(*this, budget).treeOf(item);
    if (tree.nodes.empty())
        tree.add(prose("true"));
    return tree;
}

} // namespace lambent::prolog
