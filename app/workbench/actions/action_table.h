#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lambent {

/// The table of the window's actions. A new one is a row in action_table.cpp, and a handler of the same name in the
/// window, the tab, a workspace or a panel. An action that nothing on show has a handler for is disabled.

struct ActionRow {
    enum Flag : unsigned {
        Plain = 0,
        NewGroup = 1, ///< a line stands before it in its menu
        Checkable = 2,
        // The conditions that an exercise sets. A handler has its own besides.
        ChangesTask = 4,  ///< never in an exercise
        RevealsAnswer = 8 ///< not until the exercise is solved
    };

    std::string name;
    std::string text;
    std::string keys; ///< several are parted by "; ", and the first is shown
    unsigned flags = Plain;
    std::string button; ///< a shorter text, if it has a button
    std::string icon;   ///< by its name in the desktop's theme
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
