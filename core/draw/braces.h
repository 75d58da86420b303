#pragma once

#include "core/draw/lines.h"

/// Braces and notes under words that are set in lines.
namespace lambent {

struct Brace {
    int first = 0; ///< the first of the slots that the brace spans
    int last = 0;
    Text label;
    bool ruled = true; ///< if false, only the label is drawn
    Pen pen = Pen::Rule;
    Ink ink = Ink::Main;
};

/// Widens and glues the slots so that each brace's label fits under the slots that the brace spans. Returns how
/// much wider each slot has become.
std::vector<double> makeRoomForBraces(const std::vector<Brace>& braces, std::vector<Slot>& slots,
                                      const Measure& measure);

/// Adds the braces below what the lines hold, and increases the lines' depths. `extents` has the left and right
/// edges of each slot. A brace that goes on in the next line is left open.
void drawBraces(const std::vector<Brace>& braces, const LinePlan& plan, const std::vector<Box>& extents,
                std::vector<FigureLine>& lines, const Measure& measure);

} // namespace lambent
