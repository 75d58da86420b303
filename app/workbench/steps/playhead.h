#pragma once

#include "core/logic/trace.h"

#include <vector>

namespace lambent {

/// A position in a trace, numbered as in Replay. It moves over all the steps, or over the successful ones alone.
class Playhead {
public:
    Playhead() = default;
    explicit Playhead(const Trace& trace);

    std::size_t position() const { return position_; }
    bool showsFailures() const { return failures_; }
    void showFailures(bool shown);

    /// The index of the current position among those that the playhead can stop at, from 0 to lastStop().
    int stop() const;
    int lastStop() const { return static_cast<int>(failures_ ? successes_.back() : successes_.size() - 1); }
    void goToStop(long long stop);
    void goToNextSuccess();

private:
    std::vector<std::uint32_t> successes_{0}; // the positions of the successful steps, and both ends
    std::size_t position_ = 0;
    bool failures_ = true;
};

} // namespace lambent
