#include "core/net/sequentialise.h"
#include "core/prover/pruner.h"
#include "core/support/text.h"
#include "tests/bench/targets.h"
#include "tests/support/classical.h"

namespace lambent::bench {
namespace {

using namespace test;

std::string checkingFigures() {
    Dice dice(1);
    std::vector<std::string> figures;
    for (const Calculus calculus : classicalCalculi) {
        const ClassicalNet net = randomClassical(dice, {10'000, 3, calculus});
        const Frame frame = classicalFrame(net.sequent);
        figures.push_back(std::string(nameOf(calculus)) + " " +
                          timeText(leastMilliseconds([&] { vouchFor(frame, calculus, net.links); })));
    }
    return joined(figures, ", ");
}

std::string cyclicFigures(const Setup& setup) {
    const auto countAll = [&](Calculus calculus, Engine engine, std::vector<Count>& counts) {
        return leastMilliseconds([&] {
            counts.clear();
            Budget budget;
            for (const std::string& text : setup.corpus)
                counts.push_back(prove(Frame(parseSequent(text, Notation::Lambek, dialectOf(calculus))), calculus,
                                       {engine, 0}, budget)
                                     .count.value());
        });
    };
    std::array<std::vector<Count>, 3> counts;
    const double plain = countAll(Calculus::LStar, Engine::Auto, counts[0]);
    const double cyclic = countAll(Calculus::CyMLL, Engine::Auto, counts[1]);
    const double regions = countAll(Calculus::CyMLL, Engine::Regions, counts[2]);
    return decimal(cyclic / plain, 1) + " times L* by auto, " + decimal(regions / plain, 1) + " by regions; " +
           (counts[0] == counts[1] && counts[0] == counts[2] ? "the same counts" : "OTHER COUNTS");
}

/// Until no cell is undecided, and then until they all have counts.
std::string classicalCellFigures(int names) {
    constexpr double patience = 5;
    Dice dice(2);
    std::vector<double> decided;
    std::vector<double> tallied;
    for (int round = 0; round < 51; ++round) {
        const Frame frame = classicalFrame(randomClassical(dice, {20, names}).sequent);
        Budget budget(patience);
        const auto start = Budget::Clock::now();
        std::optional<double> first;
        tallied.push_back(millisecondsOf([&] {
            Pruner(frame, Calculus::MLL).prune({}, Pruning::Exact, budget, [&](const Pruned& pruned) {
                bool all = true;
                pruned.matrices.forEachCell(
                    [&](Link cell) { all = all && pruned.matrices.state(cell) != CellState::Undecided; });
                if (all && !first)
                    first = std::chrono::duration<double, std::milli>(Budget::Clock::now() - start).count();
            });
        }));
        decided.push_back(first.value_or(tallied.back()));
    }
    return spreadText(decided) + "; with counts, " + spreadText(tallied);
}

} // namespace

void addClassicalTargets(const Setup& setup) {
    addTarget("classicalCheck", "checking a classical net of 20,000 atoms", "50 ms", checkingFigures);
    addTarget("classicalCorpus", "counting the corpus in CyMLL", "3 times L*",
              [&] { return cyclicFigures(setup); });
    for (const int names : {3, 2, 1})
        addTarget("classicalCells" + std::to_string(names),
                  "every cell of 40 atoms in MLL, with " + counted(names, "name"), "median 100 ms",
                  [names] { return classicalCellFigures(names); });
}

} // namespace lambent::bench
