#pragma once

#include "core/draw/figure.h"

#include <optional>

/// Sets things in lines, as a paragraph sets words. It knows only their widths.
namespace lambent {

/// The room that a figure may take.
struct Room {
    std::optional<double> width; ///< without a width, the figure stays in one line
    std::optional<double> height;
    bool lastResort = false; ///< smaller type will not be tried, so content may now be folded away

    bool holds(const Box& box) const {
        return box.width() <= width.value_or(Box::far) && box.height() <= height.value_or(Box::far);
    }
};

/// A word, or anything else that a line break cannot split.
struct Slot {
    double width = 0;
    int crossing = 0;   ///< how many arcs a break after it would cut
    bool glued = false; ///< a line ends after it only if nothing else will do
};

struct LinePlan {
    std::vector<int> starts;   ///< the first slot of each line, and then the number of slots
    std::vector<int> lineOf;   ///< by slot
    std::vector<double> lefts; ///< by slot; every line begins at 0
    double width = 0;          ///< of the widest line

    int lineCount() const { return static_cast<int>(starts.size()) - 1; }
};

/// Chooses all the breaks together, as TeX does: the fewest lines, then even ones that cut few arcs. The shorter
/// lines are spaced out a little. If there are several lines, they leave `margin` free on either side of the width.
LinePlan planLines(const std::vector<Slot>& slots, double gap, std::optional<double> width, double margin = 0);

/// A line of a figure, drawn around its own y = 0.
struct FigureLine {
    Figure figure;
    double height = 0; ///< above y = 0
    double depth = 0;  ///< below y = 0
};

inline constexpr double lineGap = 12;

/// The lines one below the other, as one figure. The first line keeps its coordinates.
Figure stacked(std::vector<FigureLine> lines);
/// Whole figures in rows from the top left, each row as full as `width` allows. Their tops are level.
Figure inRows(std::vector<Figure> figures, double width, Point gap);
/// As inRows(), but fills gaps: each figure goes as high as it can, though no higher than the figure before it.
Figure packed(std::vector<Figure> figures, double width, Point gap);

} // namespace lambent
