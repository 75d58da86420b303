#pragma once

#include "core/engines/replay.h"

#include <vector>

namespace lambent {

/// A position in a replay. It moves from stop to stop, and may also be put between two.
class Playhead {
public:
    Playhead() = default;
    /// Every position is a stop at first.
    explicit Playhead(const Replay& replay) : end_(replay.end()) {}

    std::size_t position() const { return position_; }
    /// `stops` are as stopsOf() gives them, or none for every position. The playhead goes back to a stop.
    void setStops(std::vector<std::uint32_t> stops);

    /// The index of the last stop that is not after the position, from 0 to lastStop().
    int stop() const;
    int lastStop() const { return static_cast<int>(stops_.empty() ? end_ : stops_.size() - 1); }
    bool isAtStop() const { return stops_.empty() || stops_[stop()] == position_; }
    void move(long long stops);
    /// Goes to the next step that has `failed`, or that has not; or else to the end.
    void goToNext(const Replay& replay, bool failed);

private:
    std::vector<std::uint32_t> stops_;
    std::size_t end_ = 0;
    std::size_t position_ = 0;
};

} // namespace lambent
