#pragma once

#include <cstddef>
#include <functional>

namespace lambent {

/// Runs `work` to its end on a new stack with room for `depth` levels of recursion, and passes on what it throws.
void runOnDeepStack(std::size_t depth, const std::function<void()>& work);

/// Calls `work`, which may recurse `depth` levels deep, on a larger stack if need be. Recursion along a proof goes
/// through here, since the proof of a long sentence is thousands of levels deep.
template <class Work>
void withStack(std::size_t depth, const Work& work) {
    constexpr std::size_t fitsAnyThread = 1000;
    if (depth <= fitsAnyThread)
        work();
    else
        runOnDeepStack(depth, work);
}

/// Runs `work` through `withRoom`, a function that provides a deeper stack, and returns the result of `work`.
template <class Work>
auto resultOn(void (&withRoom)(const std::function<void()>&), const Work& work) {
    decltype(work()) result{};
    withRoom([&] { result = work(); });
    return result;
}

} // namespace lambent
