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

/// Call it in a handler. Gives the reason of a Stopped, or says that the memory has run out. Rethrows anything
/// else.
std::string whyStopped();

/// What a piece of work may use. One step is roughly one word-sized operation.
class Budget {
public:
    using Clock = std::chrono::steady_clock;
    static constexpr std::size_t defaultMemory = std::size_t{1} << 30;

    Budget() = default;
    /// `cancel`, if given, must outlive the budget and may be set from any thread.
    explicit Budget(double seconds, const std::atomic<bool>* cancel = nullptr);

    /// A budget that also ends after so many steps. Steps spent in it are not charged to this one.
    Budget withSteps(std::uint64_t steps) const;
    /// A budget that ends after this share of the time that is left.
    Budget withShare(double share) const;
    Budget withMemory(std::size_t bytes) const;
    /// A budget whose clock stands still for as long as the caller adds to `idle`, which must outlive it.
    Budget excusing(const Clock::duration& idle) const;

    void spend(std::uint64_t steps = 1) {
        spent_ += steps;
        if (spent_ >= nextCheck_)
            check();
    }
    /// Reports the size of the caller's tables.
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

/// For work that follows a search, such as writing out what it found. The search may have left no time, so it goes
/// on for a moment after the budget has run out, and the first so many pieces are always allowed.
class Overtime {
public:
    /// The budget must outlive it.
    Overtime(const Budget& budget, std::uint64_t pieces) : budget_(&budget), left_(pieces) {}

    /// Whether there is time for so many more.
    bool allows(std::uint64_t pieces = 1);
    /// Why not, once allows() has said no.
    std::string reason() const { return budget_->exhausted() ? budget_->reasonToStop() : ""; }

private:
    const Budget* budget_;
    std::uint64_t left_;
    Budget moment_;
    bool late_ = false;
};

} // namespace lambent
