#pragma once

#include <Qt>
#include <array>
#include <span>
#include <string_view>

namespace lambent {

/// The arrangements of a workspace's panels, as they are until the user changes them.

enum class Layout { Linking, Stepping, Grammar };
inline constexpr std::array allLayouts{Layout::Linking, Layout::Stepping, Layout::Grammar};

std::string_view nameOf(Layout layout);

struct PanelPlace {
    std::string_view panel; ///< the name of the action that shows it
    Qt::DockWidgetArea area;
    int group; ///< the panels of one area and group share a place, in tabs; the first that is open is in front
    bool open;
};

/// A place for every panel of either kind of workspace.
std::span<const PanelPlace> placesOf(Layout layout);

} // namespace lambent
