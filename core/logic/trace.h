#pragma once

#include "core/logic/link.h"

#include <array>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <string>
#include <string_view>

namespace lambent {

/// One thing that an engine tried. It is small and holds no text, since a trace can have millions.
struct Step {
    enum class Action : std::uint8_t {
        Link,
        Focus,
        Bracket,
        Adjoin,
        Resolve,
        Backtrack,
        Reduce,
        Take,
        Predict,
        Complete,
        Test,
        Scan,
        Derive
    };
    enum class Outcome : std::uint8_t {
        Added,  ///< the step made a new item
        Merged, ///< the step made an item that was there already
        Failed,
        Proved ///< the step made, or made again, an item that is a whole proof
    };

    Action action = Action::Link;
    Outcome outcome = Outcome::Added;
    std::uint16_t reason = 0;          ///< the engine's own code for the outcome's cause
    Span span;                         ///< the atoms concerned
    std::array<int, 2> inputs{-1, -1}; ///< the engine's items that went in
    int result = -1;                   ///< the item that came out
};

std::string_view nameOf(Step::Action action);
std::string_view nameOf(Step::Outcome outcome);

/// The steps of one run. Engines take a pointer to a trace, and record nothing when the pointer is null.
class Trace {
public:
    using Narrator = std::function<std::string(const Step&)>;
    using Namer = std::string_view (*)(std::uint16_t reason);
    static constexpr std::size_t defaultCapacity = 4'000'000;

    explicit Trace(std::size_t capacity = defaultCapacity) : capacity_(capacity) {}

    /// Begins a run. The narrator must own whatever it needs to put that run's steps into words.
    void start(Narrator narrator, Namer violations = nullptr);
    void add(const Step& step);

    std::size_t size() const { return steps_.size(); }
    const Step& operator[](std::size_t index) const { return steps_[index]; }
    std::string sentence(std::size_t index) const { return narrator_(steps_[index]); }
    /// The name of what a failed step violates, if the engine has names for that; otherwise empty.
    std::string_view violation(std::size_t index) const;
    /// Whether the run went on after the trace was full.
    bool truncated() const { return truncated_; }
    void truncate() { truncated_ = true; }

private:
    std::deque<Step> steps_;
    Narrator narrator_;
    Namer violations_ = nullptr;
    std::size_t capacity_;
    bool truncated_ = false;
};

} // namespace lambent
