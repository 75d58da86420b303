#include "app/workbench/steps/playhead.h"

#include <algorithm>

namespace lambent {

Playhead::Playhead(const Trace& trace) {
    for (std::uint32_t position = 1; position <= trace.size() + 1; ++position)
        if (position > trace.size() || trace[position - 1].outcome != Step::Outcome::Failed)
            successes_.push_back(position);
}

void Playhead::showFailures(bool shown) {
    failures_ = shown;
    goToStop(stop());
}

int Playhead::stop() const {
    return static_cast<int>(failures_ ? position_
                                      : std::ranges::upper_bound(successes_, position_) - successes_.begin() - 1);
}

void Playhead::goToStop(long long stop) {
    const auto within = static_cast<std::size_t>(std::clamp<long long>(stop, 0, lastStop()));
    position_ = failures_ ? within : successes_[within];
}

void Playhead::goToNextSuccess() {
    if (position_ < successes_.back())
        position_ = *std::ranges::upper_bound(successes_, position_);
}

} // namespace lambent
