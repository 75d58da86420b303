#include "core/prover/replays.h"

#include "core/engines/aarts/replays.h"
#include "core/engines/fowler/chart_replay.h"
#include "core/engines/moot/search_replay.h"
#include "core/engines/morrill/resolution_figure.h"
#include "core/support/error.h"

#include <algorithm>

namespace lambent {

Engine firstReplayEngine(const Frame& frame, Calculus calculus) {
    return *std::ranges::find_if(replayEngines,
                                 [&](Engine engine) { return !whyNotApplicable(engine, frame, calculus); });
}

std::shared_ptr<const Replay> replayOf(Engine engine, const Frame& frame, Calculus calculus, Budget& budget) {
    if (const auto why = whyNotApplicable(engine, frame, calculus))
        throw InputError(*why);
    if (engine == Engine::Chart)
        return std::make_shared<ChartReplay>(frame, calculus, budget);
    if (engine == Engine::Clausal)
        return resolutionReplay(frame, calculus, budget);
    if (engine == Engine::Nl || engine == Engine::L2)
        return (engine == Engine::Nl ? nlReplay : l2Replay)({frame, inARow(frame.sequent().antecedent.size())},
                                                            budget);
    if (engine != Engine::Net)
        throw InputError("The engine " + std::string(nameOf(engine)) + " has no drawing of its steps.");
    return searchReplay(frame, calculus, budget);
}

} // namespace lambent
