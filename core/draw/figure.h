#pragma once

#include "core/draw/geometry.h"
#include "core/draw/text.h"
#include "core/logic/link.h"

/// A picture as plain shapes. Every layout makes one, and the screen and every export draw it.
namespace lambent {

/// The purpose of a colour. A palette maps each ink to an actual colour.
enum class Ink {
    None,
    Paper,
    Wash,
    Faint,
    Muted,
    Main,
    Accent,
    AccentWash,
    Blame,
    BlameWash,
    Green,
    Orange,
    Purple
};

enum class Pen {
    Tensor,
    Par,
    Axiom,
    Proposed, ///< a link that is not made
    Rule,
    Strong,
    Halo, ///< a broad band behind another stroke
    StrongDashed
};

struct PenStyle {
    double width = 1;
    double dash = 0; ///< if gap > 0: the length of a dash, or 0 for dots
    double gap = 0;
};
PenStyle styleOf(Pen pen);

/// What a label is, which fixes its size.
enum class Role { Atom, Connective, Formula, Word, Note, Badge };
int sizeOf(Role role);

/// What a shape stands for, so that a view can tell what is pointed at.
struct Tag {
    enum class Kind { None, Atom, Node, Link, Cell, Item, Word, Phrase };
    Kind kind = Kind::None;
    int first = 0;
    int second = 0;

    static Tag atom(AtomId atom) { return {Kind::Atom, atom}; }
    static Tag link(Link link) { return {Kind::Link, link.low, link.high}; }
    static Tag cell(Link link) { return {Kind::Cell, link.low, link.high}; }
    /// An arc of a chart, or a line of a derivation.
    static Tag item(int index) { return {Kind::Item, index}; }
    Link asLink() const { return {first, second}; }
    explicit operator bool() const { return kind != Kind::None; }
    bool operator==(const Tag&) const = default;
};

struct Plate {
    Box box;
    double radius = 0;
    Ink fill = Ink::None;
    Ink border = Ink::None;
    Tag tag;
};

struct Stroke {
    /// The corners of a line; or if `curved`, a start and then three points for each cubic piece.
    std::vector<Point> points;
    Pen pen = Pen::Rule;
    Ink ink = Ink::Main;
    bool arrow = false;
    bool curved = false;
    double radius = 0; ///< of the corners
    double weight = 1; ///< multiplies the pen, for a figure that is shown very small
    Tag tag;
    /// The names of the labels at the stroke's ends, or empty. A name may end in ".north" or ".south".
    std::string from;
    std::string to;

    Box bounds() const;
    /// The stroke's course as a start point and then three points for each cubic piece.
    std::vector<Point> curves() const;
    /// The stroke's course as the corners of straight pieces.
    std::vector<Point> polyline() const;
    /// The tip, a barb, the notch and the other barb.
    std::array<Point, 4> arrowhead() const;
};

enum class Align { Left, Centre, Right };

struct Label {
    Text text;
    Role role = Role::Formula;
    Align align = Align::Centre;
    Ink ink = Ink::Main;
    Plate plate; ///< the room that the label takes, and what is drawn behind it
    double width = 0;
    std::string name;
    bool turned = false; ///< the label reads upwards, and hangs from the top of its box

    /// The start of its baseline.
    Point origin() const;
    /// The point of its box that it is aligned by.
    Point anchor() const;
    const Box& box() const { return plate.box; }
};

/// A measured label. `at` is halfway up the label, and at its left, centre or right as `align` says.
Label labelAt(Text text, Role role, Point at, const Measure& measure, Align align = Align::Centre);
/// A label that reads upwards and ends at `top`.
Label turnedLabelAt(Text text, Role role, Point top, const Measure& measure);
Label moved(Label label, Point by);
Label inked(Label label, Ink ink);

/// The plates are drawn first, then the strokes, then the labels.
struct Figure {
    std::vector<Plate> plates;
    std::vector<Stroke> strokes;
    std::vector<Label> labels;

    Box bounds() const;
    void add(Figure other, Point offset = {});
    /// The tag of the topmost tagged shape at a point. A stroke or a label is hit from up to `reach` away.
    Tag tagAt(Point point, double reach) const;
    /// The box around all the shapes with this tag.
    Box boundsOf(Tag tag) const;
    /// The box around the highlighted shapes: strokes with a halo or the colour of blame, and plates with a
    /// coloured wash.
    Box standingOut() const;
};

/// Adds centred lines below a figure, about as wide as it is.
void addCaption(Figure& figure, const Text& text, Role role, const Measure& measure);
/// As addCaption(), but the lines are no wider than `most`.
void addCaptionWithin(Figure& figure, const Text& text, Role role, double most, const Measure& measure);

/// An arch from `from` up to the line y = `top`, along that line and down to `to`, with round corners.
Stroke archBetween(Point from, Point to, double top);

} // namespace lambent
