#pragma once

#include "core/draw/lines.h"

/// Draws arcs above text that is set in lines. An arc that leaves its line runs out at the right margin, and comes
/// in at the left margin of the line where it ends; both stubs carry the same letter.
namespace lambent {

struct ArcEnd {
    int line = 0;     ///< before the first or after the last, if the figure shows only a part
    Point at;         ///< within its line
    std::string name; ///< as Stroke::from has it
};

struct Arc {
    enum class Head { None, AtFirst, AtLast };

    ArcEnd first; ///< the one that is read first
    ArcEnd last;
    Pen pen = Pen::Axiom;
    Ink ink = Ink::Accent;
    Ink halo = Ink::None;
    Head head = Head::None;
    Tag tag; ///< of all its shapes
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
/// How far one stub is above another, for their letters.
inline constexpr double stubPitch = 12.5;

struct ArcSetting {
    double width = 0; ///< of the lines, which begin at x = 0
    ArcSpacing spacing;
    /// By line, if given: the places above which the lowest level stays free.
    std::vector<std::vector<double>> keptClear;
    /// By line, if given: a height that the arcs move closer together to stay within.
    std::vector<double> reserved;
};

/// Adds the arcs to the lines, and raises each line's height to what they need. Arcs that nest do not cross, and
/// where others do, the leg of the higher one has a gap. Letters are given out in the order of the arcs.
void drawArcs(const std::vector<Arc>& arcs, const ArcSetting& setting, std::vector<FigureLine>& lines,
              const Measure& measure);

/// The label of a stub, beside the end of it.
Label stubLabel(Text text, Point end, bool leftMargin, const Measure& measure);
/// A to Z, then a to z, then two letters; without those that look like digits or hang below the line.
Text stubLetter(std::size_t number);

/// For each span its level, from 1, above those that it holds and apart from those that it crosses. Spans that hold
/// one of the atoms `tall` strictly inside start from 2.
std::vector<int> levelsOf(const std::vector<Span>& spans, int atomCount, const std::vector<AtomId>& tall = {});

} // namespace lambent
