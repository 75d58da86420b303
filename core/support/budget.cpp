#include "core/support/budget.h"

#include "core/support/assertion.h"
#include "core/support/limits.h"

#include <algorithm>
#include <system_error>
#include <utility>

namespace lambent {
namespace {
constexpr double longestSeconds = 1e9; // keeps the deadline inside the clock's range
constexpr const char* noMemory = "the memory ran out";
} // namespace

std::string whyStopped() {
    try {
        throw;
    } catch (const Stopped& stop) {
        return stop.what();
    } catch (const std::system_error& error) { // a thread has found no room for its stack
        if (error.code() != std::errc::resource_unavailable_try_again &&
            error.code() != std::errc::not_enough_memory)
            throw;
        return noMemory;
    } catch (const std::bad_alloc&) {
        return noMemory;
    }
}

Budget::Budget(double seconds, const std::atomic<bool>* cancel) : cancel_(cancel) {
    const std::chrono::duration<double> allowed(std::min(seconds, longestSeconds));
    deadline_ = Clock::now() + std::chrono::duration_cast<Clock::duration>(allowed);
}

Budget Budget::withSteps(std::uint64_t steps) const {
    Budget part = *this;
    part.stepLimit_ = std::min(steps, stepLimit_ - std::min(spent_, stepLimit_));
    part.spent_ = part.nextCheck_ = 0;
    return part;
}

Budget Budget::withShare(double share) const {
    LAMBENT_ASSERT(0 <= share && share <= 1);
    Budget part = *this;
    const auto start = now();
    if (deadline_ != Clock::time_point::max() && deadline_ > start)
        part.deadline_ = start + std::chrono::duration_cast<Clock::duration>((deadline_ - start) * share);
    return part;
}

Budget Budget::withMemory(std::size_t bytes) const {
    Budget part = *this;
    part.memory_ = bytes;
    return part;
}

Budget Budget::excusing(const Clock::duration& idle) const {
    Budget part = *this;
    part.idle_ = &idle;
    return part;
}

Budget::Clock::time_point Budget::now() const {
    return Clock::now() - (idle_ != nullptr ? *idle_ : Clock::duration());
}

void Budget::hold(std::size_t bytes) const {
    if (bytes > memory_)
        throw Stopped("the memory limit was reached");
}

void Budget::check() {
    if (const char* reason = reasonToStop())
        throw Stopped(reason);
    nextCheck_ = std::min(spent_ + limits::stepsBetweenChecks, stepLimit_);
}

const char* Budget::reasonToStop() const {
    if (cancel_ && cancel_->load(std::memory_order_relaxed))
        return "it was cancelled";
    if (spent_ >= stepLimit_)
        return "the step limit was reached";
    if (deadline_ != Clock::time_point::max() && now() >= deadline_)
        return "the time limit was reached";
    return nullptr;
}

bool Overtime::allows(std::uint64_t pieces) {
    left_ -= std::min(left_, pieces);
    if (left_ > 0 || !budget_->exhausted())
        return true;
    if (!std::exchange(late_, true))
        moment_ = Budget(limits::overtimeSeconds);
    return !moment_.exhausted();
}

} // namespace lambent
