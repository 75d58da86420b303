#pragma once

#include "app/workbench/actions/handlers.h"

#include <QTimer>

namespace lambent {

/// Handles the actions that step through something and play it, for a panel that can go to any of its steps.
class StepButtons {
public:
    struct Course {
        std::function<std::size_t()> position;
        std::function<bool()> isUnfinished;
        /// Goes to that position, or as far as there are steps.
        std::function<void(std::size_t)> goTo;
        /// Playing has begun or ended.
        std::function<void()> changed;
    };
    static constexpr std::size_t end = std::numeric_limits<std::size_t>::max();

    /// While it plays, a step takes so many milliseconds.
    StepButtons(Handlers& handlers, int milliseconds, Course course);

    void step(int by);
    void pause();

private:
    Course course_;
    QTimer player_;
};

} // namespace lambent
