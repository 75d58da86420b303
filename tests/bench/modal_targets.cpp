#include "core/import/files.h"
#include "core/lexicon/grammar_index.h"
#include "core/lexicon/parser.h"
#include "core/support/error.h"
#include "tests/bench/targets.h"

namespace lambent::bench {
namespace {

/// Each example of each grammar is looked up, parsed and counted, and its ten best readings are found.
std::string exampleFigures(const std::vector<std::string>& paths) {
    std::vector<double> times;
    std::size_t undecided = 0;
    for (const std::string& path : paths) {
        const Grammar grammar = readGrammar(readGrammarFile(path).text);
        const GrammarIndex index(grammar);
        for (const Example& example : grammar.examples) {
            try {
                bool counted = false;
                times.push_back(leastMilliseconds([&] {
                    Budget budget(10);
                    counted = parseLattice(latticeOf(index, example.sentence), grammar.calculus, {}, budget)
                                  .count.has_value();
                }));
                undecided += counted ? 0 : 1;
            } catch (const InputError&) {
                continue; // an example with a word that its grammar lacks
            }
        }
    }
    return spreadText(times) + "; " + std::to_string(times.size()) + " examples, " + std::to_string(undecided) +
           " undecided";
}

} // namespace

void addModalTargets(const Setup& setup) {
    addTarget("modal", "an example of a modal grammar", "1 ms at the median, 100 ms at worst", [&] {
        return exampleFigures(!setup.grammars.empty()
                                  ? setup.grammars
                                  : std::vector<std::string>{SOURCE_DIR "/samples/extraction.tlg",
                                                             SOURCE_DIR "/samples/verb-clusters.tlg"});
    });
}

} // namespace lambent::bench
