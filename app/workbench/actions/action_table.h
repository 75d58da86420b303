#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lambent {

/// The table of the window's actions. To add one, write a row in action_table.cpp and a handler of the same name in
/// the window, the tab, a workspace or a panel. An action is disabled while nothing on show handles it.

struct ActionRow {
    enum Flag : unsigned {
        Plain = 0,
        NewGroup = 1, ///< a separator stands before the action in its menu
        Checkable = 2,
        // These flags restrict an action during an exercise, on top of its handler's own condition.
        ChangesTask = 4,  ///< disabled throughout an exercise
        RevealsAnswer = 8 ///< disabled until the exercise is solved
    };

    std::string name;
    std::string text;
    std::string keys; ///< shortcuts, separated by "; "; the first is shown
    unsigned flags = Plain;
    std::string button; ///< a shorter text for the action's button, if it has one
    std::string icon;   ///< a name in views/icons.cpp
};

struct MenuRow {
    std::string title;
    std::vector<ActionRow> actions;
};

std::vector<MenuRow> menuRows();

/// The name of the action that chooses one value of an enumeration, such as "pruning.exact".
template <class Value>
std::string actionOf(std::string_view group, Value value) {
    return std::string(group).append(".").append(nameOf(value));
}

} // namespace lambent
