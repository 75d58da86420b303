#include "core/rules/lambda/synchronous.h"
#include "core/rules/rulebook.h"
#include "tests/support/sequents.h"

#include <benchmark/benchmark.h>

namespace lambent {
namespace {

/// From the text of the grammar to the meaning of a first parse, or to the exact count. The sentence has 200 words.
void lambdaChain(benchmark::State& state, const char* engine, bool first) {
    const std::string sentence = "ada saw the dog" + test::repeated(" near ada", 98);
    for ([[maybe_unused]] const auto once : state) {
        Budget budget;
        const Results results = acg::readCfg(R"(S -> NP VP = X2 X1
                                                VP -> saw NP = see X1
                                                VP -> VP PP = \x. at X2 (X1 x)
                                                NP -> NP PP = with X1 X2
                                                NP -> the dog = dog
                                                NP -> ada = ada
                                                PP -> near NP = near X1)")
                                    .rules->ask({sentence, {{"engine", engine}}, 1, first}, budget);
        state.SetLabel(results.summary());
    }
}

BENCHMARK_CAPTURE(lambdaChain, a, "magic", true)->Name("lambda/first/magic")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(lambdaChain, b, "seminaive", true)->Name("lambda/first/seminaive")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(lambdaChain, c, "magic", false)->Name("lambda/count/magic")->Unit(benchmark::kMillisecond);

} // namespace
} // namespace lambent
