#pragma once

#include "core/logic/trace.h"

#include <vector>

namespace lambent {

/// A position in a trace, as Replay counts them, that moves over all the steps or over the successes alone.
class Playhead {
public:
    Playhead() = default;
    explicit Playhead(const Trace& trace);

    std::size_t position() const { return position_; }
    bool showsFailures() const { return failures_; }
    void showFailures(bool shown);

    /// The positions that it can stop at are numbered from 0 to lastStop().
    int stop() const;
    int lastStop() const { return static_cast<int>(failures_ ? successes_.back() : successes_.size() - 1); }
    void goToStop(long long stop);
    void goToNextSuccess();

private:
    std::vector<std::uint32_t> successes_{0}; // their positions, and the two ends
    std::size_t position_ = 0;
    bool failures_ = true;
};

} // namespace lambent
