#pragma once

#include "core/import/category.h"
#include "core/rules/prolog/bindings.h"
#include "core/rules/prolog/terms.h"
#include "core/support/budget.h"

#include <map>
#include <memory>
#include <optional>
#include <set>
#include <unordered_map>
#include <unordered_set>

namespace lambent {

class GrailFeatures;

inline constexpr int deepestInGrail = 400;
/// The functor that stands for a variable of an expanded formula.
inline constexpr std::string_view frozenName = "$variable";

/// The clauses of a Grail grammar, with conversions of its formulas and meanings to ours. Only the file's own
/// clauses are run, under a limit, with no built-in predicate that has an effect. Use it within
/// prolog::withTermStack(). Its functions throw InputError for what cannot be converted, and Stopped if the whole
/// file takes too long.
class GrailData {
public:
    using Id = prolog::Id;

    struct Clause {
        Id head;
        Id body;
        int variables;
        std::size_t line;
    };

    void add(Id sentence, std::size_t line);
    /// The clauses of a predicate such as "lex/3". The predicate then counts as read.
    const std::vector<Clause>& clausesOf(const std::string& indicator) const;
    /// The predicates that clausesOf() was never asked for, each with the line of its first clause.
    std::map<std::string, std::size_t> unread() const;

    /// The clause's head, instantiated once for each solution of its body.
    std::vector<Id> instancesOf(const Clause& clause);

    /// The goal as its first solution instantiates it.
    std::optional<Id> answerTo(Id goal);
    std::vector<Id> allHeads() const;
    /// Begins the time limit anew.
    void renew() { whole_ = Budget(secondsForFile); }

    /// A formula with its macros expanded, and its variables frozen.
    Id expanded(Id formula);
    Id thawed(Id formula);
    /// The category of a formula, with its macros expanded.
    Category categoryOf(Id formula);
    std::string meaningOf(Id term);
    /// The letters of an atom, a number, a string or a list of codes.
    std::string textOf(Id term) const;

    prolog::Terms terms;

private:
    struct Search {
        prolog::Ref answer;
        std::size_t most;
        std::vector<Id> found;
    };

    /// A goal, with the number of the choice that a cut in it commits to.
    struct Goal {
        prolog::Ref term;
        int choice;
    };
    using Goals = std::vector<Goal>;
    static constexpr int outermost = 0;
    static constexpr int noCut = std::numeric_limits<int>::max();
    static constexpr double secondsForFile = 20;

    template <class Work>
    auto limited(const Work& work);
    int solve(Goals goals, prolog::Bindings bindings, int depth, Search& search);
    int branch(Goal goal, const Goals& rest, const prolog::Bindings& bindings, int depth, Search& search);
    int call(prolog::Ref goal, const Goals& rest, const prolog::Bindings& bindings, int depth, Search& search);
    std::optional<bool> builtIn(prolog::Ref goal, prolog::Bindings& bindings);
    Id converted(Id term, bool thaw, std::map<Id, Id>& known);
    std::optional<Id> firstOf(Id goal);
    std::optional<Id> replacement(const std::string& predicate, Id formula);
    std::optional<Id> rewritten(Id formula, int depth);
    Category plainCategory(Id formula, int depth) const;
    Category atomOf(Id atom) const;

    std::map<std::string, std::vector<Clause>> clauses_;
    mutable std::set<std::string> read_;
    std::unordered_map<Id, std::optional<Id>> replacements_; // by goal
    std::unordered_set<Id> expanded_;                        // formulas to which no macro applies
    std::int64_t frozen_ = 0;
    std::shared_ptr<const GrailFeatures> features_; // made on first use, when all clauses are there
    Budget whole_{secondsForFile};
    Budget budget_;
};

} // namespace lambent
