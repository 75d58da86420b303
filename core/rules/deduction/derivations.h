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
        std::vector<int> children; ///< in the order of the original rule's body
    };
    std::vector<Node> nodes;
};

/// Counts and lists the derivations of the answers, from an Evaluator that was made with `forest`. Its functions
/// throw Stopped.
class Derivations {
public:
    /// The evaluator must outlive this object.
    Derivations(const Evaluator& evaluator, Budget& budget);

    /// The number of derivations, or nothing if there are infinitely many.
    std::optional<Count> count() const;
    /// The derivation with this number, from 0; each has exactly one number. If there are infinitely many, those
    /// that go round cycles less often come first.
    Derivation at(const Count& number, Budget& budget);
    /// One derivation of an answer. Needs no counting, so the evaluation may have been stopped early.
    static Derivation first(const Evaluator& evaluator, int answer, Budget& budget);

private:
    void sort(Budget& budget);
    /// Counts each fact's derivations with exactly `turns` turns. A turn is a step from a fact to a parent that is
    /// not earlier in `order_`, which happens only in a cycle.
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
