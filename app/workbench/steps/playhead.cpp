#include "app/workbench/steps/playhead.h"

#include <algorithm>

namespace lambent {

void Playhead::setStops(std::vector<std::uint32_t> stops) {
    stops_ = std::move(stops);
    position_ = stops_.empty() ? position_ : stops_[stop()];
}

int Playhead::stop() const {
    return static_cast<int>(stops_.empty() ? position_
                                           : std::ranges::upper_bound(stops_, position_) - stops_.begin() - 1);
}

void Playhead::move(long long stops) {
    const long long from = stop() + (stops < 0 && !isAtStop() ? 1 : 0);
    const auto to = static_cast<std::size_t>(std::clamp<long long>(from + stops, 0, lastStop()));
    if (stops != 0)
        position_ = stops_.empty() ? to : stops_[to];
}

void Playhead::goToNext(const Replay& replay, bool failed) {
    while (position_ < end_)
        if (const Step* step = replay.stepAt(++position_);
            step != nullptr && (step->outcome == Step::Outcome::Failed) == failed)
            return;
}

} // namespace lambent
