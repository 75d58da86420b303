#pragma once

#include "core/figure/net_layout.h"
#include "core/net/pruned.h"

namespace lambent {

/// A count in at most four characters or so: 842, 12k, 3·10¹¹.
Text briefCount(const Count& count);
/// The symbol for a cell's state, so that states can be told apart without colour.
std::string_view signOf(CellState state);

struct MatrixMarks {
    std::vector<AtomId> atoms; ///< the atoms whose rows and columns stand out
    std::optional<Link> cell;
    Links lit;
    Links blamed;
};

/// The matrices side by side in rows no wider than `width`, with a key below. Negative atoms name the rows.
class MatrixLayout {
public:
    /// The frame and `pruned` must outlive the layout.
    MatrixLayout(const Frame& frame, const Pruned& pruned, double width, Measure measure, Lettering lettering = {});
    /// For print: a matrix that is too wide by itself is split between its columns.
    static Figure printed(const Frame& frame, const Pruned& pruned, double width, const Measure& measure,
                          Lettering lettering);

    Box bounds() const { return bounds_; }
    /// The y at which the matrices end and the key begins.
    double gridBottom() const { return gridBottom_; }
    /// The rows and columns that are shown.
    std::vector<Matrices::Block> blocks() const;
    /// Empty if the cell is not shown.
    Box boxOf(Link cell) const;
    /// Draws the matrices. With a `window`, only the part inside it is drawn, and the headings stay in view.
    Figure figure(const MatrixMarks& marks = {}, const std::optional<Box>& window = {}) const;

private:
    struct Placed {
        Matrices::Block block;
        Point corner; // of the first cell
        double cellWidth;
        double headWidth;
        double headHeight;
    };

    Text wordOf(AtomId atom) const;
    double widestWord(const std::vector<AtomId>& atoms) const;
    void drawHeadings(const Placed& placed, const MatrixMarks& marks, const Box& window, Span rows, Span columns,
                      Figure& figure) const;
    void placeKey(double top, double width);
    Label cellLabel(Link cell, const Box& box, const MatrixMarks& marks) const;
    void draw(const Placed& placed, const MatrixMarks& marks, const Box& window, Figure& figure) const;

    const Frame* frame_;
    const Pruned* pruned_;
    Measure measure_;
    Lettering lettering_;
    std::vector<Placed> placed_;
    Figure key_;
    Box bounds_;
    double gridBottom_ = 0;
};

} // namespace lambent
