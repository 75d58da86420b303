#pragma once

#include <benchmark/benchmark.h>

#include <chrono>
#include <functional>
#include <string>
#include <vector>

namespace lambent::bench {

/// What the command line of the benchmarks gives.
struct Setup {
    std::vector<std::string> corpus; ///< sequents of sentences; generated unless a file is given
    std::string corpusName = "generated";
    std::string baseline; ///< these read one sequent a line on standard input
    std::vector<std::string> peers;
    std::vector<std::string> grammars; ///< whose examples are timed; by default the modal samples

    /// Those of so many words.
    std::vector<std::string> ofLength(std::size_t least, std::size_t most) const;
};

/// Registers a row of the table that is printed at the end. `measure` gives its figures as text.
void addTarget(const std::string& name, const std::string& work, const std::string& target,
               const std::function<std::string()>& measure);
void printTargets(const Setup& setup);

void addProcessTargets(const Setup& setup);
void addEngineTargets(const Setup& setup);
void addModalTargets(const Setup& setup);
void addClassicalTargets(const Setup& setup);
void addWindowTargets();

/// Opens the window as the workbench does, and returns when its first net is drawn.
int drawFirstNet();

template <class Work>
double millisecondsOf(const Work& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

/// The least of three runs, so that a pause of the machine is not taken for the worst case.
template <class Work>
double leastMilliseconds(const Work& work) {
    return std::min({millisecondsOf(work), millisecondsOf(work), millisecondsOf(work)});
}

double medianOf(std::vector<double> values);
/// With two or three figures, and a unit that suits.
std::string timeText(double milliseconds);
/// "median 2 ms, worst 5 ms".
std::string spreadText(const std::vector<double>& milliseconds);

} // namespace lambent::bench
