#pragma once

#include "core/draw/tree.h"
#include "core/rules/deduction/journal.h"
#include "core/rules/prolog/program.h"

#include <deque>
#include <unordered_map>

namespace lambent::prolog {

/// Answers Prolog goals by Earley deduction, which earley.cpp explains. Call its functions within withTermStack().
/// They throw Stopped, and InputError from a built-in.
class Earley {
public:
    /// The program must outlive the solver, which adds terms to it.
    Earley(Program& program, bool depthFirst, Journal* journal = nullptr);

    /// Returns whether the goal has a solution. Stops at the first solution if `one`.
    bool solve(Id goal, bool one, Budget& budget);
    /// The solutions of the last goal, as items. After a stop, the solutions found until then.
    const std::vector<int>& answers() const { return calls_[root_].found; }
    Id solutionOf(int item) const;
    bool isExhausted() const { return agenda_.empty(); }
    /// How many items a clause has made at each place of its body, and at the end how many new solutions.
    const std::vector<std::uint64_t>& itemsOf(int clause) const { return shared_->plans[clause].made; }
    std::string textOf(int item) const;
    /// The first proof of a solution. Every step is unified anew, which checks it. Throws InputError if it is too
    /// large to draw.
    Tree proofOf(int item, Budget& budget) const;

private:
    /// A tabled goal, with its solutions and the items that wait for them.
    struct Call {
        Id goal;
        std::vector<int> found;
        std::vector<int> solutions; // the items of `found` that have left the agenda
        std::vector<int> waiting;
    };
    /// How an item was first made: by a clause, from the item before it in that clause, and a solution.
    struct Origin {
        int clause;
        int before = -1;
        int solution = -1;
    };
    struct Item {
        int call;
        int place; // in the body of its clause, or -1 for a solution
        Id term;   // the live values, or the solution; -1 if that is to be had from the origin
        Origin origin;

        std::array<int, 4> key() const { return {call, place < 0 ? -1 : origin.clause, place, term}; }
    };
    struct Plan {
        bool keepsFirstGoal = false; // every variable of the first goal is needed after it
        std::vector<Id> live;        // for each place, a term of the variables that are still needed
        std::vector<std::uint64_t> made;
    };
    /// A predicate's clauses by the principal symbol of one argument. `open` has the clauses with a variable there.
    struct ClauseIndex {
        std::unordered_map<std::uint64_t, std::vector<int>> bySymbol;
        std::vector<int> open;
    };
    /// The state that this solver shares with the inner solvers, which run the goals under a negation or
    /// solve_once.
    struct Shared {
        std::vector<Plan> plans;
        std::unordered_map<std::uint64_t, ClauseIndex> indexes;
        std::unordered_map<Id, Id> firstAnswers;
    };
    class Prover;

    Earley(const Earley& outer, int depth);
    std::uint64_t symbolOf(Id term) const;
    std::vector<int> clausesFor(Id goal, int predicate);
    int callOf(Id goal, int caller, Bindings& bindings);
    /// Clears `bindings`, and gives the variables of the item's clause, in frame 0, the values that the item holds.
    void load(int item, Bindings& bindings) const;
    void add(Step::Action action, int call, int place, Origin origin, int caller, Bindings& bindings);
    /// The number of an item, which is that of the next if it is new.
    int numberOf(const Item& item);
    bool isImplicit(int clause, int place) const;
    void take(int item, Bindings& bindings, Budget& budget);
    void complete(int waiting, int solution, Bindings& bindings);
    /// The first solution of a goal, found by an inner solver and remembered; -1 if there is none.
    Id firstAnswer(Id goal, Budget& budget);

    Program* program_;
    bool depthFirst_;
    Journal* journal_ = nullptr;
    std::shared_ptr<Shared> shared_;
    int depth_ = 0;
    std::unique_ptr<Earley> inner_;
    std::deque<Item> items_;
    // Most terms are in one item only, and a term that is new needs no search. So the outermost solver keeps the
    // first item of each term by that term, and only the others in a hash table.
    std::deque<int> firstItems_;
    Tuples keys_;
    std::vector<int> itemsOfKeys_;
    std::vector<Call> calls_{{-1}};
    std::unordered_map<Id, int> callNumbers_;
    std::deque<int> agenda_;
    int root_ = 0;
};

} // namespace lambent::prolog
