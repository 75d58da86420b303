#pragma once

#include "core/rules/deduction/seminaive.h"
#include "core/support/count.h"

#include <optional>

namespace lambent::datalog {

/// A derivation in the program as it was before any rewriting. A node comes after its children, and the root last.
struct Derivation {
    struct Node {
        int rule; ///< -1 for a fact of the database
        Atom fact;
        std::vector<int> children; ///< by their places in the rule
    };
    std::vector<Node> nodes;
};

/// The packed forest of an evaluator that kept it. Its functions throw Stopped.
class Derivations {
public:
    /// The evaluator must outlive it.
    Derivations(const Evaluator& evaluator, Budget& budget);

    /// Nothing if there are infinitely many.
    std::optional<Count> count() const;
    /// Every derivation has one number. Infinitely many are numbered by how often they go round a cycle.
    Derivation at(const Count& number, Budget& budget);
    /// One derivation of an answer. It needs no counting, and no complete evaluation.
    static Derivation first(const Evaluator& evaluator, int answer, Budget& budget);

private:
    void sort(Budget& budget);
    /// Of the derivations with exactly `turns` steps that go back in the order.
    void countTurns(int turns, Budget& budget);
    /// For each number of turns up to `turns`, the ways to derive the parents of an instance from `place` on.
    std::vector<Count> waysOf(int fact, const Evaluator::Instance& instance, std::size_t place, int turns) const;
    Count waysOf(int fact, int parent, int turns) const;

    const Evaluator* evaluator_;
    std::vector<int> answers_;
    std::vector<int> order_; // the facts under the answers, parents first except in cycles
    std::vector<int> ranks_;
    bool cyclic_ = false;
    int levels_ = 0;
    std::vector<std::vector<Count>> counts_; // by turns and rank
};

} // namespace lambent::datalog
