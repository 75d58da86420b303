#pragma once

#include "core/rules/deduction/datalog.h"
#include "core/rules/deduction/journal.h"
#include "core/support/tuples.h"

#include <deque>
#include <map>

namespace lambent::datalog {

/// Evaluates a safe Datalog program bottom-up, as seminaive.cpp explains. Facts are numbered as they are found.
class Evaluator {
public:
    /// One way in which a fact was derived.
    struct Instance {
        int rule;    ///< -1 for a fact of the database
        int parents; ///< where its facts begin in `parents_`: one for each body atom, -1 for a negation or test
        int next;    ///< another instance for the same fact, or -1
    };

    /// With `forest`, the evaluator keeps the rule instances that derive each fact, which Derivations needs.
    Evaluator(Program program, bool forest, Journal* journal = nullptr);

    /// With `scan`, a fact of the database is added only when the agenda is empty, as in Kanazawa's section 7; a
    /// program with negation cannot be scanned. Stops at the first answer if `one`. Throws Stopped.
    void run(const std::vector<Atom>& database, bool scan, bool one, Budget& budget);

    const Program& program() const { return program_; }
    int size() const { return facts_.size(); }
    Atom fact(int number) const;
    std::vector<int> answers() const;
    /// The first instance that derived a fact; its parents are older than the fact. Requires `forest`.
    int firstInstance(int fact) const { return firstInstances_[fact]; }
    const Instance& instance(int number) const { return instances_[number]; }
    int parent(const Instance& of, std::size_t place) const { return parents_[of.parents + place]; }

private:
    /// The facts of a predicate by their arguments at `places`. lookUp() adds new facts only when the index is
    /// used.
    struct Index {
        int predicate;
        std::vector<int> places;
        Tuples keys;
        std::deque<std::vector<int>> facts;
        std::size_t seen = 0;
    };
    /// One atom of a join. `binds` says for each argument whether it binds its variable, or is compared with a
    /// known value.
    struct Match {
        int place;
        std::vector<char> binds;
        Index* index = nullptr; // null for the trigger, and if all the atom's arguments are known
    };
    /// The order in which to match a rule's body when the fact in hand stands at the place `trigger`, which is
    /// matched first. `trigger` is -1 for a rule without a positive atom.
    struct Join {
        int rule;
        int trigger;
        std::vector<Match> matches;
    };

    /// A bit for each possible fact of a predicate. Once the facts are many, it tells the new ones far sooner than
    /// a hash does. It cannot tell a fact's number, so it is not for a predicate whose facts are looked up whole.
    struct Census {
        bool possible = true;
        std::vector<bool> bits;
    };

    std::size_t placeInCensus(Tuples::Tuple fact) const;
    void forbidCensuses(const Join& plan);
    void takeCensus(int predicate);
    std::pair<int, bool> enter();
    Join plan(int rule, int trigger);
    Index& indexFor(int predicate, const std::vector<int>& places);
    const std::vector<int>* lookUp(Index& index, const Atom& atom);
    bool matches(const Atom& atom, const Match& match, int fact);
    void join(const Join& plan, std::size_t step);
    /// Writes the atom's predicate into `tuple_`, followed by the current values of its arguments.
    void instantiate(const Atom& atom);
    void add(int rule, Step::Action action);
    void drain(int level);

    Program program_;
    bool forest_;
    Journal* journal_;
    Budget* budget_ = nullptr;
    std::vector<int> levels_;
    std::vector<bool> isGoal_;
    std::vector<std::vector<Join>> joins_; // by the predicate of the fact in hand
    std::map<std::pair<int, std::vector<int>>, Index> indexes_;
    Tuples facts_;
    std::vector<std::vector<int>> factsOf_;
    std::vector<Census> censuses_; // by predicate
    std::size_t constants_ = 0;    // more than any constant
    std::vector<int> firstInstances_;
    std::vector<Instance> instances_;
    std::vector<int> parents_;
    int inHand_ = 0;
    bool one_ = false;
    bool done_ = false;
    std::vector<int> values_;
    std::vector<int> used_;
    std::vector<int> tuple_;
};

/// A replay, for the stepper, of the evaluation of a safe program.
std::shared_ptr<const Replay> replayOfEvaluation(const Program& program, const std::vector<Atom>& database,
                                                 bool scan, Budget& budget);

} // namespace lambent::datalog
