#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>

namespace lambent {

/// Thrown by a Budget that has run out. Whoever catches it answers "undecided", never "no".
class Stopped : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// For use inside a catch block. Returns the reason of the Stopped being handled, or says that the memory has run
/// out. Rethrows any other exception.
std::string whyStopped();

/// The time, steps and memory that a piece of work may use. One step is roughly one word-sized operation.
class Budget {
public:
    using Clock = std::chrono::steady_clock;
    static constexpr std::size_t defaultMemory = std::size_t{1} << 30;

    Budget() = default;
    /// `cancel`, if given, must outlive the budget and may be set from any thread.
    explicit Budget(double seconds, const std::atomic<bool>* cancel = nullptr);

    /// A copy that also runs out after `steps` steps. Steps spent in the copy are not charged to this budget.
    Budget withSteps(std::uint64_t steps) const;
    /// A copy that runs out after `share` (0 to 1) of the time that is left.
    Budget withShare(double share) const;
    Budget withMemory(std::size_t bytes) const;
    /// A copy whose clock does not count the time that the caller adds to `idle`. `idle` must outlive the copy.
    Budget excusing(const Clock::duration& idle) const;

    /// Counts steps, and calls check() every so often, so it may throw Stopped.
    void spend(std::uint64_t steps = 1) {
        spent_ += steps;
        if (spent_ >= nextCheck_)
            check();
    }
    /// Throws Stopped if `bytes`, the size of the caller's tables, is over the memory limit.
    void hold(std::size_t bytes) const;
    /// Throws Stopped if the budget has run out.
    void check();
    bool exhausted() const { return reasonToStop() != nullptr; }

private:
    friend class Overtime;

    Clock::time_point now() const;
    const char* reasonToStop() const;

    Clock::time_point deadline_ = Clock::time_point::max();
    const std::atomic<bool>* cancel_ = nullptr;
    const Clock::duration* idle_ = nullptr;
    std::uint64_t spent_ = 0;
    std::uint64_t nextCheck_ = 0;
    std::uint64_t stepLimit_ = std::numeric_limits<std::uint64_t>::max();
    std::size_t memory_ = defaultMemory;
};

/// An allowance for work that follows a search, such as writing out what was found. The search may have used up the
/// budget, so the first `pieces` pieces of work are always allowed, and further ones until a moment after the
/// budget has run out.
class Overtime {
public:
    /// The budget must outlive this object.
    Overtime(const Budget& budget, std::uint64_t pieces) : budget_(&budget), left_(pieces) {}

    /// Whether there is time for `pieces` more pieces of work.
    bool allows(std::uint64_t pieces = 1);
    /// Why the work must stop, once allows() has returned false.
    std::string reason() const { return budget_->exhausted() ? budget_->reasonToStop() : ""; }

private:
    const Budget* budget_;
    std::uint64_t left_;
    Budget moment_;
    bool late_ = false;
};

} // namespace lambent
