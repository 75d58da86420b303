#pragma once

#include "core/draw/figure.h"

namespace lambent {

/// An atom that the selected atom could be linked to.
struct PartnerChip {
    AtomId atom = 0;
    Text text;
    Point at; ///< in pixels of the view, perhaps outside it
};

/// Draws a clickable chip for each partner that is out of view, at the edge beyond which it lies. Chips at the left
/// and right edges stay above the line y = `floor`.
Figure partnerChips(const std::vector<PartnerChip>& partners, Point viewSize, double floor);

} // namespace lambent
