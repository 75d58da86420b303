#pragma once

#include "app/workbench/nets/linker.h"

#include <functional>
#include <set>

namespace lambent {

/// What the tour can see of its workspace.
struct TourFacts {
    const Document& document;
    const std::set<std::string>& performed;          ///< the actions that the user has asked for
    std::function<bool(const char* action)> checked; ///< for the action of a panel: whether that is showing
    const Analysis* analysis = nullptr;              ///< these two are null for a net with cuts
    const Attention* attention = nullptr;
};

struct TourStep {
    const char* title;
    const char* task;
    /// A step also counts as done if the user has run ahead of it. Null for the last step of a chapter.
    bool (*isDone)(const TourFacts&) = nullptr;
};

/// A part of the guided tour, with a document of its own.
struct TourChapter {
    const char* subject;
    Document document;
    std::vector<TourStep> steps;

    /// Whether a document is this one, with no changes but those that the steps ask for.
    bool isAbout(Document other) const;
};

const std::vector<TourChapter>& tourChapters();

} // namespace lambent
