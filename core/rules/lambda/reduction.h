#pragma once

#include "core/rules/deduction/datalog.h"
#include "core/rules/lambda/long_form.h"
#include "core/rules/lambda/rule_index.h"

#include <map>

namespace lambent::acg {

/// One side of a grammar as a Datalog program, and an input as its database; see reduction.cpp. The program's first
/// predicates are the nonterminals, and its first rules are the grammar's. In each body the nonterminals come
/// first. Call its functions within withLambdaStack(). They throw Stopped and InputError.
class Reduction {
public:
    /// Translates all the rules. The grammar must outlive the reduction. If `explanation` is given, each rule is
    /// appended to it with its term, its typing and its Datalog rule.
    Reduction(const Synchronous& grammar, const Side& side, Budget& budget, std::string* explanation = nullptr);
    /// Reads the input at once, and translates only the rules whose constants are all in the input.
    Reduction(const Synchronous& grammar, const Side& side, const RuleIndex& index, const std::string& input,
              int goal, Budget& budget);

    /// Adds the input as the database, and the rule for the query. Call it at most once.
    void read(const std::string& input, int goal, Budget& budget);
    /// A copy of `program` without the rules that need a constant which the input lacks.
    datalog::Program neededProgram() const;

    datalog::Program program;
    std::vector<datalog::Atom> database;
    bool scanned = false;    ///< the database is words, from left to right
    std::string whyNoTerm;   ///< set, with the reason, if no almost linear grammar can derive the input
    std::vector<int> chosen; ///< if only some rules were translated: the number of each in the grammar

private:
    void addNonterminals(const Synchronous& grammar);
    void addRule(const Synchronous& grammar, std::size_t index, Budget& budget, std::string* explanation);
    int predicateOf(const std::string& constant);
    void readWords(const std::vector<std::string>& words, int goal);
    void readYield(const std::vector<std::string>& words, int goal, Budget& budget);
    void readTerm(const LongForm& form, int goal, Budget& budget);
    void ask(std::vector<datalog::Atom> body);

    const Side* side_;
    std::map<std::string, int> constants_;
};

/// The constants of a side that are strings.
WordList wordListOf(const Side& side);
/// The words of an input on a side of strings. Throws InputError.
std::vector<std::string> wordsOf(const Side& side, const std::string& input);
/// Reads an input as a term, and checks that it has the type of the nonterminal `goal`. Throws InputError.
Term termOf(const Side& side, int goal, const std::string& input);

} // namespace lambent::acg
