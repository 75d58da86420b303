#pragma once

#include "core/draw/figure.h"
#include "core/net/frame.h"

namespace lambent {

/// A chart's triangle where there is no room for numbers: a dot for each entry, over the words.
class DotTriangle {
public:
    struct Dot {
        Span span; ///< of atoms
        std::size_t arcs = 0;
        Ink ink = Ink::Faint;
    };

    /// The triangle is flattened, within limits, to fit `height`.
    DotTriangle(const Frame& frame, double width, double height, const Measure& measure);

    /// Draws the triangle and the dots, with lines from the dot of each of the `links` down to its two atoms.
    Figure figure(const std::vector<Dot>& dots, const Links& links) const;
    /// The two lines from the place of an entry down to its ends.
    Stroke tent(Span span, Pen pen, Ink ink) const;
    /// A box that contains every figure().
    Box extent() const { return base_.bounds(); }

private:
    Point placeOf(Span span) const;

    double width_;
    double pitch_; // the distance between neighbouring atoms
    double slope_ = 0;
    Figure base_; // the outline and the words
};

} // namespace lambent
