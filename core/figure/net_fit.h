#pragma once

#include "core/figure/net_planner.h"

/// Chooses how a net fills a view in which links are still to be made.
namespace lambent {

/// By line: the room above its atoms that its links are expected to need.
std::vector<double> roomForLinks(const NetLayout& layout);

struct ScreenRoom {
    Point size;                   ///< in pixels
    std::optional<Detail> detail; ///< by default the richest that fits
    std::optional<double> scale;  ///< by default the largest that fits
    bool oneLine = false;
    bool mayFold = false; ///< whether the default may hide links

    bool operator==(const ScreenRoom&) const = default;
};

struct FittedNet {
    NetLayout layout;
    double scale = 1;
    NetStyle style; ///< the style that gave the layout
};

/// Words have at least this many pixels of type, even if the view must then scroll.
inline constexpr double leastScreenType = 11;

/// Lays the net out to fit `room`, which decides the width and the detail in place of those in `style`.
FittedNet fitNet(const NetPlanner& planner, NetStyle style, const ScreenRoom& room);

} // namespace lambent
