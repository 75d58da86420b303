#pragma once

#include "core/draw/lines.h"

namespace lambent {

/// Cuts a wide figure into strips that stand one below the other, like the lines of a musical score. It cuts
/// between labels, where few strokes pass. One cutter serves all the states of a figure, so that nothing moves from
/// one state to the next.
class StripCutter {
public:
    struct Setting {
        double width = 0;
        Figure heading;      ///< stands at the left of the figure, and is repeated with every strip
        double headroom = 0; ///< room above each strip, for what other states add
        bool letters = true; ///< the two ends of a stroke that is cut get the same letter
    };

    StripCutter(const Figure& whole, Setting setting, Measure measure);

    Figure cut(const Figure& figure) const;
    /// The box around the constructor's `whole` figure, once it is cut.
    Box bounds() const { return bounds_; }

private:
    struct Strip {
        double from = 0; // x, in the figure
        double to = 0;
        Box held;
        Point shift;
    };

    Figure partOf(const Figure& figure, const Strip& strip) const;
    void addLetters(const Figure& figure, Figure& result) const;

    Setting setting_;
    Measure measure_;
    std::vector<Strip> strips_;
    Box bounds_;
};

} // namespace lambent
