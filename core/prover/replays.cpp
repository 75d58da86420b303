#include "core/prover/replays.h"

#include "core/support/error.h"

#include <algorithm>

namespace lambent {

std::vector<Engine> enginesWithReplay() {
    std::vector<Engine> engines;
    for (const EngineRow& row : engineRows())
        if (row.replay != nullptr)
            engines.push_back(row.engine);
    std::ranges::sort(engines, {}, [](Engine engine) { return rowOf(engine).rank; });
    return engines;
}

Engine firstReplayEngine(const Frame& frame, Calculus calculus) {
    const std::vector<Engine> engines = enginesWithReplay(); // net search is among them, and takes everything
    return *std::ranges::find_if(engines,
                                 [&](Engine engine) { return !whyNotApplicable(engine, frame, calculus); });
}

std::shared_ptr<const Replay> replayOf(Engine engine, const Frame& frame, Calculus calculus, Budget& budget) {
    if (const auto why = whyNotApplicable(engine, frame, calculus))
        throw InputError(*why);
    if (rowOf(engine).replay == nullptr)
        throw InputError("The engine " + std::string(nameOf(engine)) + " has no drawing of its steps.");
    return rowOf(engine).replay(frame, calculus, budget);
}

} // namespace lambent
