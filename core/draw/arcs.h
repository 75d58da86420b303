#pragma once

#include "core/draw/lines.h"

/// Draws arcs above text that is set in lines. An arc that leaves its line runs out at the right margin, and comes
/// in at the left margin of the line where it ends; both stubs carry the same letter.
namespace lambent {

struct ArcEnd {
    int line = 0;     ///< may be out of range, if the figure shows only some of the lines
    Point at;         ///< within its line
    std::string name; ///< the label at this end, named as in Stroke::from
};

struct Arc {
    enum class Head { None, AtFirst, AtLast };

    ArcEnd first; ///< the end that comes first in reading order
    ArcEnd last;
    Pen pen = Pen::Axiom;
    Ink ink = Ink::Accent;
    Ink halo = Ink::None;
    Head head = Head::None;
    Tag tag; ///< given to all the arc's shapes
    Text label;
};

/// How far above y = 0 the arcs run.
struct ArcSpacing {
    double lowest = 33;
    double pitch = 14;

    double heightOf(int levels) const { return lowest + pitch * (levels - 1); }
};

/// The width that a stub and its letter take beside the lines.
inline constexpr double stubMargin = 23;
/// The vertical distance between stubs, which leaves room for their letters.
inline constexpr double stubPitch = 12.5;

struct ArcSetting {
    double width = 0; ///< of the lines, which begin at x = 0
    ArcSpacing spacing;
    /// By line, if given: x positions that no arc of the lowest level may pass over.
    std::vector<std::vector<double>> keptClear;
    /// By line, if given: the height available. The arcs move closer together to stay within it.
    std::vector<double> reserved;
};

/// Adds the arcs to the lines, and raises each line's height to what its arcs need. Arcs that nest do not cross;
/// where other arcs cross, the leg of the higher one has a gap. Letters are given out in the order of the arcs.
void drawArcs(const std::vector<Arc>& arcs, const ArcSetting& setting, std::vector<FigureLine>& lines,
              const Measure& measure);

/// The label of a stub, beside the end of it.
Label stubLabel(Text text, Point end, bool leftMargin, const Measure& measure);
/// The letter of stub `number`, from 0: A to Z, then a to z, then two letters. Letters that look like digits or
/// hang below the line are skipped.
Text stubLetter(std::size_t number);

/// A level, from 1, for each span: higher than the spans that it contains, and different from the spans that it
/// crosses. A span with one of the atoms `tall` strictly inside has at least level 2.
std::vector<int> levelsOf(const std::vector<Span>& spans, int atomCount, const std::vector<AtomId>& tall = {});

} // namespace lambent
