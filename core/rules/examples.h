#pragma once

#include "core/lexicon/parser.h"

namespace lambent {

struct ExampleResult {
    enum class Outcome { Passed, Failed, Undecided };
    Outcome outcome = Outcome::Failed;
    std::optional<Verdict> verdict; ///< none if the sentence could not be read
    std::optional<Count> count;
    std::string text; ///< what was found, and what was expected if that differs
};

/// Parses an example, and compares the result with what it expects. An example with a word that has no entry fails,
/// even if it has a star.
ExampleResult tryExample(const Grammar& grammar, Calculus calculus, const Example& example, Budget& budget);
/// Takes an index that is already built, so use this overload for many examples of one grammar.
ExampleResult tryExample(const GrammarIndex& index, Calculus calculus, const Example& example, Budget& budget);

} // namespace lambent
