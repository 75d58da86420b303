#pragma once

#include "core/support/budget.h"

#include <functional>
#include <string>
#include <vector>

/// An atom of Datalog with stratified negation and tests. An argument of 0 or more is a constant, and ~n is
/// variable n of the rule.
namespace lambent::datalog {

struct Atom {
    enum class Kind { Positive, Negative, Test };
    /// `place` is the atom's index in the body of the rule as first written. An atom that rewriting adds has one of
    /// the two values below instead.
    static constexpr int guard = -1;  ///< a magic atom: it restricts the rule, and is no part of a derivation
    static constexpr int prefix = -2; ///< a supplementary atom: it stands for the earlier atoms of the body

    int predicate = 0;
    std::vector<int> arguments;
    Kind kind = Kind::Positive;
    int place = 0;
};

struct Rule {
    Atom head;
    std::vector<Atom> body;
    std::vector<std::string> names; ///< of its variables
    int origin = -1;                ///< its number in the original program; -1 for a magic rule
};

struct Predicate {
    std::string name;
    int arity = 0;
    bool derived = false; ///< defined by rules; otherwise its facts are in the database
    /// `base` is the original predicate that this one was rewritten from. For each argument of `base`, `pattern`
    /// has the index of the argument here that holds it, or ~n if it is free variable n. A magic or supplementary
    /// predicate has no base.
    int base = -1;
    std::vector<int> pattern;
    bool isEquation = false; ///< the predicate "=", whose only rule is X = X
                             /// For a test: whether it holds of these constants. May throw InputError.
    std::function<bool(const std::vector<int>&)> holds;
};

struct Program {
    int addPredicate(std::string name, int arity, bool derived);
    /// Adds an original rule: sets its `origin` to its own number, and numbers the `place` of each atom of its
    /// body.
    void addRule(Rule rule);
    std::vector<std::vector<const Rule*>> rulesByHead() const;
    std::string text(const Atom& atom, const std::vector<std::string>& names = {}) const;
    std::string text(const Rule& rule) const;
    /// The rules and the query, in Prolog's syntax.
    std::string text() const;
    /// The arguments that a fact has as a fact of its predicate's `base`, with ~n for a free variable.
    std::vector<int> unfolded(const Atom& fact) const;

    std::vector<Predicate> predicates;
    std::vector<Rule> rules;
    std::vector<int> goals; ///< the predicates whose facts are the answers
    std::function<std::string(int)> nameOfConstant;
    bool ordered = true; ///< if false, all atoms are positive, and adorned() may reorder the body of a rule
};

/// The four functions below are the stages of rewriting in Kanazawa's section 7. Each keeps the answers, and their
/// derivations one for one. Those with a budget throw Stopped.

/// Makes every fact ground: a predicate is split by which of its arguments a derivation leaves free, and each part
/// drops those arguments. Throws InputError if a negation or a test would meet a free variable.
Program madeSafe(const Program& program, Budget& budget);
/// Splits predicates so that no positive subgoal of a derived predicate has a variable twice.
Program rectified(const Program& safe, Budget& budget);
/// Splits each derived predicate by which arguments are bound (b) or free (f) when bodies are run from left to
/// right. `adornments` receives these letters by predicate. A negated predicate is left as it is, so that the
/// strata are kept.
Program adorned(const Program& safe, std::vector<std::string>& adornments, Budget& budget);
/// Rewrites an adorned program by generalised supplementary magic sets; see magic.cpp.
Program withMagic(const Program& adorned, const std::vector<std::string>& adornments);

struct Stage {
    std::string name;
    std::string title;
    Program program;
};

/// The program at each stage of rewriting: the original first, and last the one to evaluate.
std::vector<Stage> stagesOf(const Program& program, bool magic, Budget& budget);

} // namespace lambent::datalog
