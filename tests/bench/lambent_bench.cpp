#include "core/engines/fowler/chart.h"
#include "core/engines/replay.h"
#include "core/import/list_reader.h"
#include "core/lexicon/parser.h"
#include "core/logic/print.h"
#include "core/prover/pruner.h"
#include "core/prover/replays.h"
#include "core/support/text_file.h"
#include "tests/bench/targets.h"
#include "tests/support/figures.h"
#include "tests/support/sentences.h"
#include "tests/support/sequents.h"

#include <benchmark/benchmark.h>

#include <QApplication>
#include <clocale>
#include <iostream>

using namespace lambent;
using namespace lambent::test;

namespace {

void summarise(benchmark::State& state, const std::string& name, std::vector<double> values) {
    std::ranges::sort(values);
    state.counters[name + "_median"] = values.empty() ? 0 : values[values.size() / 2];
    state.counters[name + "_worst"] = values.empty() ? 0 : values.back();
}

/// For each sequent: the first pruning, which fills the chart, and then a click on each link of one proof.
void pruning(benchmark::State& state, const std::vector<Frame>& frames, Calculus calculus) {
    std::vector<double> builds;
    std::vector<double> clicks;
    std::vector<double> arcs;
    Budget budget;
    for ([[maybe_unused]] const auto once : state) {
        for (const Frame& frame : frames) {
            builds.push_back(
                bench::leastMilliseconds([&] { Pruner(frame, calculus).prune({}, Pruning::Exact, budget); }));
            Chart chart(frame, calculus);
            chart.fill(budget);
            arcs.push_back(static_cast<double>(chart.arcs().size()));
            Pruner pruner(frame, calculus);
            Links proof;
            pruner.list({}, 0, 1, budget, [&](const Proof& first) { proof = first.links(); });
            Links made;
            for (const Link link : proof) {
                made.push_back(link);
                clicks.push_back(bench::leastMilliseconds([&] { pruner.prune(made, Pruning::Exact, budget); }));
            }
        }
    }
    state.counters["sequents"] = static_cast<double>(frames.size());
    state.counters["clicks"] = static_cast<double>(clicks.size());
    summarise(state, "first_ms", builds);
    summarise(state, "click_ms", clicks);
    summarise(state, "arcs", arcs);
}

std::string quantifierChain(int length) {
    return R"(s/(np\s), (np\s)/np, ((s/np)\s)/n, n)" +
           repeated(R"(, (n\n)/(s/np), s/(np\s), (np\s)/np, (n\n)/np, np/n, n)", length) + " => s";
}

/// The time to fill a chart as the input grows at one order.
void growth(benchmark::State& state, std::string (*sequentOf)(int)) {
    const Frame frame = frameOf(sequentOf(static_cast<int>(state.range(0))));
    Budget budget;
    for ([[maybe_unused]] const auto once : state) {
        Chart chart(frame, Calculus::LStar);
        benchmark::DoNotOptimize(chart.fill(budget));
        state.counters["arcs"] = static_cast<double>(chart.arcs().size());
    }
    state.counters["atoms"] = frame.atomCount();
}

/// What the stepper works out for one position of a long trace, painting aside.
void scrubbing(benchmark::State& state) {
    Budget budget;
    const auto replay = replayOf(Engine::Chart, frameOf(attachmentChain(150)), Calculus::L, budget);
    Replay::Scene scene{.compact = true, .scale = 0.03};
    for ([[maybe_unused]] const auto once : state) {
        scene.position = (scene.position + 99'991) % replay->end();
        benchmark::DoNotOptimize(replay->state(scene, roughWidth));
        benchmark::DoNotOptimize(replay->detail(scene, roughWidth));
        benchmark::DoNotOptimize(replay->sentence(scene.position));
    }
    state.counters["steps"] = static_cast<double>(replay->trace().size());
}

/// Forty words, of which twelve have three entries each. The argument is the number of readings to list.
void ambiguity(benchmark::State& state) {
    const Grammar grammar = readGrammar(R"(ada : np
                                           saw : (np\s)/np
                                           the : np/n
                                           dog : n
                                           near : (n\n)/np
                                           near : (np\np)/np
                                           near : ((np\s)\(np\s))/np)");
    const std::string sentence = "ada saw the dog" + repeated(" near the dog", 12);
    Budget budget;
    for ([[maybe_unused]] const auto once : state) {
        const Lattice lattice = latticeOf(grammar, sentence);
        const Parse parse =
            parseLattice(lattice, Calculus::L, {.limit = static_cast<std::uint64_t>(state.range(0))}, budget);
        state.SetLabel(lattice.paths().toString() + " choices, " + parse.count->toString() + " readings");
    }
}

std::vector<std::string> corpusAt(const std::string& path) {
    std::vector<std::string> sequents;
    const auto file = openForReading(path);
    for (ListReader reader(*file); const auto record = reader.next();)
        sequents.push_back(toString(reader.read(*record).sequent.value()));
    return sequents;
}

bench::Setup setupOf(const std::vector<std::string>& arguments) {
    bench::Setup setup;
    for (std::size_t at = 0; at < arguments.size(); ++at) {
        if (arguments[at] == "--baseline" || arguments[at] == "--peer") {
            (arguments[at] == "--peer" ? setup.peers.emplace_back() : setup.baseline) = arguments.at(at + 1);
            ++at;
        } else if (arguments[at].ends_with(".pl") || arguments[at].ends_with(".tlg")) {
            setup.grammars.push_back(arguments[at]);
        } else {
            setup.corpus = corpusAt(arguments[at]);
            setup.corpusName = arguments[at].substr(arguments[at].rfind('/') + 1);
        }
    }
    RandomSentences sentences(2);
    while (setup.corpusName == "generated" && setup.corpus.size() < 2000)
        setup.corpus.push_back(sentences.sequent(4 + sentences.below(22) + sentences.below(22)));
    return setup;
}

void addPruning(const std::string& name, const std::vector<Frame>& frames) {
    for (const Calculus calculus : {Calculus::L, Calculus::LStar})
        benchmark::RegisterBenchmark(("pruning/" + name + "/" + std::string(nameOf(calculus))).c_str(), pruning,
                                     frames, calculus)
            ->Iterations(1)
            ->Unit(benchmark::kMillisecond);
}

} // namespace

int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    std::setlocale(LC_NUMERIC, "C");
    if (QApplication::arguments().contains("--first-net"))
        return bench::drawFirstNet();
    benchmark::Initialize(&argc, argv);
    bench::Setup setup;
    try {
        setup = setupOf({argv + 1, argv + argc});
    } catch (const std::exception& error) {
        std::cerr
            << error.what()
            << "\nusage: ./dev bench [--benchmark_filter=REGEX] [CORPUS] [GRAMMAR]... [--baseline PROGRAM] [--peer "
               "PROGRAM]...\n";
        return 2;
    }
    bench::addProcessTargets(setup);
    bench::addWindowTargets();
    bench::addEngineTargets(setup);
    bench::addModalTargets(setup);
    bench::addClassicalTargets(setup);
    std::vector<Frame> frames;
    std::ranges::transform(setup.corpus, std::back_inserter(frames), frameOf);
    addPruning("corpus", frames);
    addPruning("28-phrases", {frameOf(attachmentChain(28))});
    benchmark::RegisterBenchmark("growth/order-1", growth, attachmentChain)
        ->RangeMultiplier(2)
        ->Range(16, 128)
        ->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("growth/order-2", growth, quantifierChain)
        ->RangeMultiplier(2)
        ->Range(4, 32)
        ->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("growth/U", growth, fowlerU)->DenseRange(2, 6)->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("stepper", scrubbing)->Iterations(200)->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("lexicon", ambiguity)->Arg(0)->Arg(100)->Unit(benchmark::kMillisecond);
    benchmark::RunSpecifiedBenchmarks();
    bench::printTargets(setup);
}
