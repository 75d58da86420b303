#pragma once

#include "core/import/category.h"
#include "core/rules/prolog/bindings.h"
#include "core/rules/prolog/terms.h"
#include "core/support/budget.h"

#include <map>
#include <optional>
#include <set>
#include <unordered_map>

namespace lambent {

/// The clauses of a Grail grammar, with conversions of its formulas and meanings to ours. Only the file's own pure
/// clauses are run, under a limit. Use it within prolog::withTermStack(). Its functions throw InputError for what
/// cannot be converted, and Stopped if the whole file takes too long.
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

    template <class Work>
    auto limited(const Work& work);
    void solve(std::vector<prolog::Ref> goals, prolog::Bindings bindings, int depth, Search& search);
    std::optional<Id> firstOf(Id goal);
    std::optional<Id> replacement(const std::string& predicate, Id formula);
    std::optional<Id> rewritten(Id formula, int depth);
    Category plainCategory(Id formula, int depth) const;
    Category atomOf(Id atom) const;

    std::map<std::string, std::vector<Clause>> clauses_;
    mutable std::set<std::string> read_;
    std::unordered_map<Id, std::optional<Id>> rewritings_;
    Budget whole_{20};
    Budget budget_;
};

} // namespace lambent
