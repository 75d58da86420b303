#pragma once

#include "core/support/budget.h"

#include <functional>
#include <string>
#include <vector>

/// Datalog with stratified negation and tests. An argument from 0 is a constant, and ~n is variable n of its rule.
namespace lambent::datalog {

struct Atom {
    enum class Kind { Positive, Negative, Test };
    /// Places that are not those of the rule as it was first written.
    static constexpr int guard = -1;  ///< it restricts the rule, and is no part of a derivation
    static constexpr int prefix = -2; ///< it stands for the atoms before it

    int predicate = 0;
    std::vector<int> arguments;
    Kind kind = Kind::Positive;
    int place = 0;
};

struct Rule {
    Atom head;
    std::vector<Atom> body;
    std::vector<std::string> names; ///< of its variables
    int origin = -1;                ///< the rule that it was rewritten from
};

struct Predicate {
    std::string name;
    int arity = 0;
    bool derived = false; ///< by rules; otherwise its facts are in the database
    /// The predicate that it was rewritten from, and for each argument of that: which of its own arguments it is,
    /// or ~n if it is variable n. A magic or supplementary predicate has none.
    int base = -1;
    std::vector<int> pattern;
    bool isEquation = false; ///< it is X = X
                             /// For a test. It may throw InputError.
    std::function<bool(const std::vector<int>&)> holds;
};

struct Program {
    int addPredicate(std::string name, int arity, bool derived);
    /// It is its own origin, and its atoms are numbered.
    void addRule(Rule rule);
    std::vector<std::vector<const Rule*>> rulesByHead() const;
    std::string text(const Atom& atom, const std::vector<std::string>& names = {}) const;
    std::string text(const Rule& rule) const;
    /// The rules, and the query.
    std::string text() const;
    /// The arguments of a fact in terms of its predicate's base.
    std::vector<int> unfolded(const Atom& fact) const;

    std::vector<Predicate> predicates;
    std::vector<Rule> rules;
    std::vector<int> goals; ///< the facts of these are the answers
    std::function<std::string(int)> nameOfConstant;
    bool ordered = true; ///< or else adorning may reorder the atoms of a rule, which are all positive
};

/// The stages of Kanazawa's section 7. Each keeps the answers, and their derivations one for one. They throw
/// Stopped.

/// A predicate is split by which of its arguments a derivation leaves free, and loses those, so that every fact is
/// ground. Throws InputError if a negation or a test would meet a free variable.
Program madeSafe(const Program& program, Budget& budget);
/// No derived subgoal has a variable twice.
Program rectified(const Program& safe, Budget& budget);
/// Each derived predicate is split by which arguments are bound (b) or free (f) when it is called from the left.
/// A negated predicate is left as it is, so that the strata are kept.
Program adorned(const Program& safe, std::vector<std::string>& adornments, Budget& budget);
/// Generalised supplementary magic sets.
Program withMagic(const Program& adorned, const std::vector<std::string>& adornments);

struct Stage {
    std::string name;
    std::string title;
    Program program;
};

/// From the program itself to the one that is evaluated.
std::vector<Stage> stagesOf(const Program& program, bool magic, Budget& budget);

} // namespace lambent::datalog
