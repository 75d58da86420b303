#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/learn/tour_chapters.h"

namespace lambent {

class CoachBar;

/// The band that guides the user through one chapter of the tour. Each step ends when the user has done what it
/// asks.
class Tour : public Panel {
    Q_OBJECT

public:
    explicit Tour(const Actions& actions);

    void start(std::size_t chapter);
    /// The chapter after the one that is in progress, if there are both.
    std::optional<std::size_t> nextChapter() const;
    /// Advances past the steps that are done. Call it whenever anything in the workspace has changed.
    void follow(const TourFacts& facts);

signals:
    void started();

private:
    void end();

    CoachBar* bar_;
    std::optional<std::size_t> chapter_;
    std::size_t step_ = 0;
};

} // namespace lambent
