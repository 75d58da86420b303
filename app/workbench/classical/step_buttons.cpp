#include "app/workbench/classical/step_buttons.h"

namespace lambent {

StepButtons::StepButtons(Handlers& handlers, int milliseconds, Course course) : course_(std::move(course)) {
    const auto begun = [this] { return course_.position() > 0; };
    const auto jump = [this](std::size_t position) {
        pause();
        course_.goTo(position);
    };
    const auto advance = [this] {
        course_.goTo(course_.isUnfinished() ? course_.position() + 1 : 0);
        if (!course_.isUnfinished())
            pause();
    };
    const auto toggle = [this, advance] {
        if (player_.isActive()) {
            pause();
            return;
        }
        player_.start();
        advance();
    };
    player_.setInterval(milliseconds);
    QObject::connect(&player_, &QTimer::timeout, &player_, advance);
    handlers.add("steps.first", [jump] { jump(0); }, begun);
    handlers.add("steps.back", [this] { step(-1); }, begun);
    handlers.add("steps.forward", [this] { step(1); }, course_.isUnfinished);
    handlers.add("steps.last", [jump] { jump(end); }, course_.isUnfinished);
    handlers.add(
        "steps.play", toggle, [this, begun] { return begun() || course_.isUnfinished(); },
        [this] { return player_.isActive(); });
}

void StepButtons::step(int by) {
    pause();
    if (by > 0 ? course_.isUnfinished() : course_.position() > 0)
        course_.goTo(by > 0 ? course_.position() + 1 : course_.position() - 1);
}

void StepButtons::pause() {
    if (player_.isActive()) {
        player_.stop();
        course_.changed();
    }
}

} // namespace lambent
