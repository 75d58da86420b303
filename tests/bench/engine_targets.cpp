#include "core/import/formats.h"
#include "core/lexicon/parser.h"
#include "core/prover/choices.h"
#include "core/prover/pruner.h"
#include "core/support/text.h"
#include "tests/bench/targets.h"
#include "tests/support/sentences.h"
#include "tests/support/sequents.h"

#include <algorithm>
#include <numeric>
#include <ranges>
#include <set>

namespace lambent::bench {
namespace {

using namespace test;

/// Each link of one proof is made in turn.
std::string filterFigures() {
    const Frame frame = frameOf(textOfAtoms(200));
    Budget budget;
    Links made;
    Links proof;
    Pruner(frame, Calculus::L).list({}, 0, 1, budget, [&](const Proof& first) { proof = first.links(); });
    Pruner pruner(frame, Calculus::LP);
    std::vector<double> times;
    for (const Link link : proof) {
        made.push_back(link);
        times.push_back(leastMilliseconds([&] { pruner.prune(made, Pruning::Paper, budget); }));
    }
    return spreadText(times);
}

/// Until no cell is undecided, or with `counts` until each has its count.
std::string cellFigures(const Setup& setup, bool counts) {
    constexpr double patience = 5;
    std::vector<double> times;
    for (const std::string& text : setup.ofLength(25, 25)) {
        const Frame frame = frameOf(text);
        std::atomic<bool> decided = false;
        Budget budget(patience, &decided);
        times.push_back(millisecondsOf([&] {
            Pruner(frame, Calculus::LP).prune({}, Pruning::Exact, budget, [&](const Pruned& pruned) {
                bool all = true;
                pruned.matrices.forEachCell(
                    [&](Link cell) { all = all && pruned.matrices.state(cell) != CellState::Undecided; });
                decided = all && !counts;
            });
        }));
    }
    const auto within = std::ranges::count_if(times, [](double time) { return time < 1000; });
    const auto stopped = std::ranges::count_if(times, [&](double time) { return time >= 1000 * patience; });
    return spreadText(times) + "; " + std::to_string(within) + " of " + std::to_string(times.size()) +
           " within 1 s" + (stopped > 0 ? ", " + std::to_string(stopped) + " stopped at 5 s" : "");
}

/// Five proofs of each ambiguous sentence, drawn evenly, are each reached by answering the first question every
/// time.
std::string questionFigures(const Setup& setup) {
    std::mt19937_64 random(20);
    Budget budget;
    std::vector<int> questions;
    std::vector<double> counts;
    for (const std::string& text : setup.corpus) {
        const Frame frame = frameOf(text);
        Pruner pruner(frame, Calculus::L);
        const std::uint64_t count = pruner.quickCount({}, budget).value().atMost(std::uint64_t{1} << 62);
        for (int round = 0; round < 5 && count > 1; ++round) {
            Links wanted;
            pruner.list({}, random() % count, 1, budget, [&](const Proof& proof) { wanted = proof.links(); });
            Links made;
            for (std::vector<OpenChoice> choices;
                 !(choices = choicesOf(pruner, made, nullptr, budget)->choices).empty();)
                made.push_back(std::ranges::find_if(choices[0].options, [&](const OpenChoice::Option& option) {
                                   return std::ranges::binary_search(wanted, option.link);
                               })->link);
            questions.push_back(static_cast<int>(made.size()));
            counts.push_back(static_cast<double>(count));
        }
    }
    return "mean " +
           decimal(std::accumulate(questions.begin(), questions.end(), 0.0) / static_cast<double>(questions.size()),
                   2) +
           ", most " + std::to_string(std::ranges::max(questions)) + "; " +
           counted(questions.size() / 5, "sentence") + " with a median of " + decimal(medianOf(counts), 0) +
           " proofs";
}

/// Each word has its right category, and two that other words of the sentence have.
std::string supertagFigures() {
    RandomSentences sentences(3);
    std::vector<double> times;
    for (int round = 0; round < 50; ++round) {
        const std::vector<std::string> types = sentences.types(40);
        const std::set<std::string> distinct(types.begin(), types.end());
        std::string line;
        for (std::size_t word = 0; word < types.size(); ++word) {
            std::set<std::string> tags{types[word]};
            while (tags.size() < 3)
                tags.insert(*std::next(distinct.begin(), sentences.below(static_cast<int>(distinct.size()))));
            line += "w" + std::to_string(word) + "|X|3";
            for (const std::string& tag : tags)
                line.append("|").append(inGrailNotation(tag)).append(tag == types[word] ? "|0.6" : "|0.2");
            line += " ";
        }
        times.push_back(leastMilliseconds([&] {
            Budget budget;
            const Document document = readSupertags(line, {}).document;
            if (parseLattice(latticeOf(readGrammar(*document.grammar), document.sentence), Calculus::L,
                             {.limit = 1}, budget)
                    .readings.empty())
                throw std::runtime_error("no reading");
        }));
    }
    return spreadText(times);
}

/// Prepositions that yield a product, so that only the chart of regions can pack the proofs.
void products(benchmark::State& state) {
    const Frame frame =
        frameOf(R"(np, (np\s)/np, np)" +
                repeated(R"(, (((np\np)/np)*(np/n))/a, a, n)", static_cast<int>(state.range(0))) + " => s");
    Budget budget;
    for ([[maybe_unused]] const auto once : state)
        state.SetLabel(counted(prove(frame, Calculus::L, {.limit = 0}, budget).count.value(), "proof"));
}

void tenfold(benchmark::State& state) {
    const std::string text = textOfAtoms(static_cast<int>(state.range(0)));
    Budget budget;
    for ([[maybe_unused]] const auto once : state)
        state.SetLabel(counted(prove(frameOf(text), Calculus::L, {.limit = 0}, budget).count.value(), "proof"));
}

} // namespace

BENCHMARK(products)->Arg(12)->Arg(120)->Unit(benchmark::kMillisecond);
BENCHMARK(tenfold)->Arg(200)->Arg(2000)->Arg(20'000)->Unit(benchmark::kMillisecond);

void addEngineTargets(const Setup& setup) {
    addTarget("filters", "Moot's filters after a click in LP, at 200 atoms", "5 ms", filterFigures);
    addTarget("cells", "every cell of a 25-word sentence in LP", "50 ms",
              [&] { return cellFigures(setup, false); });
    addTarget("cell-counts", "the same with counts", "1 s", [&] { return cellFigures(setup, true); });
    addTarget("questions", "questions that settle an ambiguous sentence", "4.5 on average",
              [&] { return questionFigures(setup); });
    addTarget("supertags", "best reading of 40 words with 3 categories each", "100 ms", supertagFigures);
}

} // namespace lambent::bench
