#include "core/lexicon/parser.h"
#include "tests/support/sequents.h"

#include <benchmark/benchmark.h>

namespace lambent {
namespace {

/// From the text to the exact count. Each preposition has two entries, and the argument is the number of words.
void aartsGrowth(benchmark::State& state, Engine engine, Calculus calculus) {
    const Grammar grammar = readGrammar(R"(everyone : s/(np\s)
                                           saw : (np\s)/np
                                           the : np/n
                                           dog : n
                                           ada : np
                                           near : (np\np)/np
                                           near : ((np\s)\(np\s))/np)");
    const std::string sentence =
        "everyone saw the dog" + test::repeated(" near ada", static_cast<int>(state.range(0)) / 2 - 2);
    Budget budget;
    for ([[maybe_unused]] const auto once : state) {
        const Parse parse =
            parseLattice(latticeOf(grammar, sentence), calculus, {.limit = 0, .engine = engine}, budget);
        state.SetLabel(std::to_string(parse.count.value().toString().size()) + " digits");
    }
}

BENCHMARK_CAPTURE(aartsGrowth, nl, Engine::Nl, Calculus::NL)
    ->Name("aarts/nl")
    ->Arg(26)
    ->Arg(50)
    ->Arg(100)
    ->Arg(200)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(aartsGrowth, l2, Engine::L2, Calculus::L)
    ->Name("aarts/l2")
    ->Arg(26)
    ->Arg(50)
    ->Arg(100)
    ->Arg(200)
    ->Unit(benchmark::kMillisecond);

} // namespace
} // namespace lambent
