#pragma once

#include "core/draw/figure.h"

namespace lambent {

/// A possible partner of the atom in hand.
struct PartnerChip {
    AtomId atom = 0;
    Text text;
    Point at; ///< in pixels of the view, perhaps outside it
};

/// The partners that are out of sight wait at the nearest edge of the view, where they can be clicked. Those at the
/// sides stay above the line y = `floor`.
Figure partnerChips(const std::vector<PartnerChip>& partners, Point viewSize, double floor);

} // namespace lambent
