#include "core/lexicon/meanings.h"
#include "core/support/text_file.h"

#include <benchmark/benchmark.h>

namespace lambent {
namespace {

/// From the text of the two grammars to every meaning of their examples.
void morrillsLog(benchmark::State& state) {
    const std::array texts{readTextFile(SOURCE_DIR "/samples/discontinuity.tlg"),
                           readTextFile(SOURCE_DIR "/samples/dutch-verbs.tlg")};
    Budget budget;
    for ([[maybe_unused]] const auto once : state) {
        std::size_t sentences = 0;
        std::size_t meanings = 0;
        for (const std::string& text : texts) {
            const Grammar grammar = readGrammar(text);
            for (const Example& example : grammar.examples) {
                const Parse parse =
                    parseLattice(latticeOf(grammar, example.sentence), grammar.calculus, {}, budget);
                meanings += groupByMeaning(parse.readings).size();
                ++sentences;
            }
        }
        state.SetLabel(std::to_string(sentences) + " sentences, " + std::to_string(meanings) + " meanings");
    }
}

BENCHMARK(morrillsLog)->Name("clausal/log")->Unit(benchmark::kMillisecond);

} // namespace
} // namespace lambent
