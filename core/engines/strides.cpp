#include "core/engines/strides.h"

#include "core/support/error.h"

#include <algorithm>
#include <map>

namespace lambent {

std::string_view nameOf(Stride stride) {
    constexpr std::array names{"attempt", "success", "cell", "width", "proof"};
    return names.at(static_cast<std::size_t>(stride));
}

std::optional<std::string> whyNoStride(const Replay& replay, Stride stride, const Links& proof) {
    if ((stride == Stride::Cell || stride == Stride::Width) && !replay.hasCells())
        return "Only the engines chart and regions have cells over the atoms to step by.";
    if (stride == Stride::Proof && proof.empty())
        return "There is no proof net whose steps could be followed.";
    return std::nullopt;
}

std::vector<std::uint32_t> stopsOf(const Replay& replay, Stride stride, const Links& proof, Budget& budget) {
    if (const auto why = whyNoStride(replay, stride, proof))
        throw InputError(*why);
    std::vector<std::uint32_t> stops =
        stride == Stride::Proof ? replay.stepsOf(proof, budget) : std::vector<std::uint32_t>();
    std::map<Span, std::uint32_t> lastSteps; // by cell; or for widths, by the span from 1 of that width
    for (std::uint32_t position = 1; stride != Stride::Proof && position < replay.end(); ++position) {
        const Step& step = *replay.stepAt(position);
        budget.spend(stride > Stride::Success ? 50 : 1);
        if (stride != Stride::Attempt && step.outcome == Step::Outcome::Failed)
            continue;
        if (stride <= Stride::Success)
            stops.push_back(position);
        else
            lastSteps[stride == Stride::Cell ? step.span : Span{1, step.span.size()}] = position;
    }
    for (const auto& [span, position] : lastSteps)
        if (stride == Stride::Cell || stops.empty() || position > stops.back())
            stops.push_back(position);
    if (stride == Stride::Cell)
        std::ranges::sort(stops);
    stops.insert(stops.begin(), 0);
    stops.push_back(static_cast<std::uint32_t>(replay.end()));
    return stops;
}

} // namespace lambent
