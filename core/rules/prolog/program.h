#pragma once

#include "core/rules/prolog/builtins.h"
#include "core/rules/prolog/reader.h"
#include "core/support/error.h"

#include <optional>
#include <unordered_map>

namespace lambent::prolog {

struct Literal {
    enum class Kind { Call, Not, Once, Builtin };
    Kind kind = Kind::Call;
    Id atom = 0;
    int predicate = -1;
    const Builtin* builtin = nullptr;
    Id source = 0; ///< as it was written
};

struct Clause {
    Id head = 0;
    int predicate = 0;
    std::vector<Literal> body;
    std::vector<std::string> names; ///< of its variables
    std::size_t offset = 0;
};

struct Predicate {
    std::string indicator;
    std::vector<int> clauses;
    std::string mode;       ///< "+", "-" or "?" for each argument, if it is declared
    bool declared = false;  ///< named by dynamic, table or the like, so having no clauses is no error
    bool auxiliary = false; ///< it stands for the query, a disjunction or another compound goal
    bool open = false;      ///< a directive or another file may give it clauses
};

/// Pure Prolog with stratified negation, as in docs/programs.md. Call its functions within withTermStack().
class Program {
public:
    struct Query {
        std::string text;
        std::size_t offset;
    };

    /// Something that Prolog would have run, such as a directive, and that is skipped here. Its `bearing` says
    /// which answers it might have changed.
    struct Skipped {
        enum class Bearing {
            None,
            Dynamic, ///< it may give clauses to a predicate that is `open`
            All
        };
        std::string reason;
        std::size_t offset;
        Bearing bearing;
    };

    /// Reads a program. A bad clause adds to `faults`, and the other clauses are still read. The column of a fault
    /// is its offset in the text, from 1.
    Program(const std::u32string& text, std::vector<InputError>& faults);
    /// Reads the query, and sets `goal` and `query`. Call it at most once. Throws InputError.
    void ask(const std::string& text);

    int predicateOf(Id atom);
    std::string text(Id term, const std::vector<std::string>& names = {}) const;
    std::string text(const Clause& clause) const;
    /// The predicates that the query may call.
    std::vector<int> reachable() const;
    /// The first of `skipped` that may change the query's answers, or null.
    const Skipped* doubt() const;

    Terms terms;
    Operators operators;
    std::vector<Clause> clauses;
    std::vector<Predicate> predicates;
    std::vector<Query> examples;
    Id goal = -1;  ///< the query as it was written
    Id query = -1; ///< an auxiliary atom with the goal's variables
    std::vector<Skipped> skipped;

private:
    void addSentence(const Sentence& sentence);
    void addGrammarRule(Sentence rule);
    std::vector<Id> membersOf(Id term) const;
    void addLibrary();
    std::optional<InputError> cycleOfNegation() const;

    // These are in directives.cpp.
    void addDirective(Id directive, const Sentence& sentence);
    void declareOperators(Id declaration);
    void declarePredicates(Id list, bool open, const Sentence& sentence);
    void declareMode(Id name, const std::vector<Id>& signs);

    // These are in clauses.cpp.
    void addClause(Id head, Id body, Sentence sentence);
    void addGoal(Id written, Clause& clause);
    /// Adds a predicate for the goal `written`, with a clause for each alternative. Returns its head, whose
    /// arguments are the goal's variables.
    Id addAuxiliary(Id written, const std::vector<Id>& alternatives, const Clause& within);
    /// Translates the body of a grammar rule into a goal that consumes the list `from` and leaves the list `to`.
    Id phrase(Id body, Id from, Id to, std::vector<std::string>& names);
    Id newVariable(std::vector<std::string>& names);

    std::unordered_map<std::uint64_t, int> numbers_;
};

} // namespace lambent::prolog
