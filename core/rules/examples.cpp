#include "core/rules/examples.h"

#include "core/lexicon/grammar_index.h"
#include "core/rules/rulebook.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace lambent {

namespace {

Results resultsOf(const GrammarIndex& index, Calculus calculus, const Example& example, Budget& budget) {
    const Grammar& grammar = index.grammar();
    if (grammar.rules)
        return grammar.rules->ask({example.sentence, example.settings, 0}, budget);
    const Parse parse = parseLattice(latticeOf(index, example.sentence), calculus, {.limit = 0}, budget);
    return {.verdict = parse.verdict, .count = parse.count, .stopped = parse.stopped};
}

} // namespace

ExampleResult tryExample(const Grammar& grammar, Calculus calculus, const Example& example, Budget& budget) {
    return tryExample(GrammarIndex(grammar), calculus, example, budget);
}

ExampleResult tryExample(const GrammarIndex& index, Calculus calculus, const Example& example, Budget& budget) {
    using Outcome = ExampleResult::Outcome;
    try {
        const Results parse = resultsOf(index, calculus, example, budget);
        if (parse.verdict == Verdict::Undecided || (example.readings && !parse.count && !parse.infinite))
            return {Outcome::Undecided, parse.verdict, {}, "stopped: " + parse.stopped};
        const bool derivable = parse.verdict == Verdict::Derivable;
        const bool passed = example.readings ? parse.count == example.readings : derivable != example.starred;
        const std::string found = parse.summary();
        const std::string expected = example.readings  ? abridged(*example.readings)
                                     : example.starred ? "none"
                                                       : "at least one";
        return {passed ? Outcome::Passed : Outcome::Failed, parse.verdict, parse.count,
                passed ? found : found + "; expected " + expected};
    } catch (const InputError& error) {
        return {.text = error.what()};
    }
}

} // namespace lambent
