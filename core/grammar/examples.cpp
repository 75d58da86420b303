#include "core/grammar/examples.h"

#include "core/support/error.h"
#include "core/support/text.h"

namespace lambent {

ExampleResult tryExample(const Grammar& grammar, Calculus calculus, const Example& example, Budget& budget) {
    using Outcome = ExampleResult::Outcome;
    try {
        const Parse parse = parseLattice(latticeOf(grammar, example.sentence), calculus, {.limit = 0}, budget);
        if (parse.verdict == Verdict::Undecided || (example.readings && !parse.count))
            return {Outcome::Undecided, parse.verdict, {}, "stopped: " + parse.stopped};
        const bool derivable = parse.verdict == Verdict::Derivable;
        const bool passed = example.readings ? parse.count == example.readings : derivable != example.starred;
        const std::string found = !derivable    ? "no reading"
                                  : parse.count ? counted(*parse.count, "reading")
                                                : "a reading";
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
