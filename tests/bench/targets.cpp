#include "tests/bench/targets.h"

#include "core/logic/parse.h"
#include "core/support/text.h"

#include <algorithm>
#include <fstream>
#include <iostream>
#include <thread>

namespace lambent::bench {
namespace {

std::vector<std::string>& tableRows() {
    static std::vector<std::string> rows;
    return rows;
}

std::string processorName() {
    std::ifstream info("/proc/cpuinfo");
    for (std::string line; std::getline(info, line);)
        if (line.starts_with("model name"))
            return trimmed(line.substr(line.find(':') + 1));
    return "an unknown processor";
}

} // namespace

std::vector<std::string> Setup::ofLength(std::size_t least, std::size_t most) const {
    std::vector<std::string> chosen;
    std::ranges::copy_if(corpus, std::back_inserter(chosen), [&](const std::string& text) {
        const std::size_t words = parseSequent(text).antecedent.size();
        return least <= words && words <= most;
    });
    return chosen;
}

void addTarget(const std::string& name, const std::string& work, const std::string& target,
               const std::function<std::string()>& measure) {
    // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library owns it
    benchmark::RegisterBenchmark(("target/" + name).c_str(),
                                 [=](benchmark::State& state) {
                                     for ([[maybe_unused]] const auto once : state) {
                                         try {
                                             const std::string figures = measure();
                                             state.SetLabel(figures);
                                             tableRows().push_back("| " + joined({work, target, figures}, " | ") +
                                                                   " |");
                                         } catch (const std::exception& error) {
                                             state.SkipWithError(error.what());
                                         }
                                     }
                                 })
        ->Iterations(1)
        ->UseRealTime()
        ->Unit(benchmark::kSecond);
}

void printTargets(const Setup& setup) {
    if (tableRows().empty())
        return;
    std::cout << "\n| work | target | measured |\n| --- | --- | --- |\n"
              << joined(tableRows(), "\n") << "\n\nOn " << std::thread::hardware_concurrency() << " cores of "
              << processorName() << ", compiled by version " __VERSION__ << ". The corpus (" << setup.corpusName
              << ") has " << counted(setup.corpus.size(), "sentence")
              << ".\nA process is timed whole, as the median of five runs; a peer is run once. docs/benchmarks.md "
                 "has the methods.\n";
}

double medianOf(std::vector<double> values) {
    std::ranges::sort(values);
    return values.at(values.size() / 2);
}

std::string timeText(double milliseconds) {
    const double value = milliseconds >= 1000 ? milliseconds / 1000
                         : milliseconds < 0.1 ? milliseconds * 1000
                                              : milliseconds;
    return decimal(value, value < 3    ? 2
                          : value < 30 ? 1
                                       : 0) +
           (milliseconds >= 1000 ? " s"
            : milliseconds < 0.1 ? " µs"
                                 : " ms");
}

std::string spreadText(const std::vector<double>& milliseconds) {
    const std::string median = timeText(medianOf(milliseconds));
    return "median " + median + ", worst " + timeText(std::ranges::max(milliseconds));
}

} // namespace lambent::bench
