#pragma once

#include "core/draw/figure.h"

namespace lambent {

/// Lines of text in columns, such as a listing or an agenda, before they are laid out.
struct Table {
    struct Row {
        std::vector<Text> cells; ///< the first holds a number, and is set flush right
        int indent = 0;          ///< of the second cell
        Ink ink = Ink::Main;
        Ink wash = Ink::None;
        Tag tag;
        bool ruled = false; ///< a line goes above it
    };

    std::vector<Row> rows; ///< a row of two cells lets its second run across any further columns

    /// Breaks the cells that are wider than `width` over several rows.
    void wrap(double width, Role role, const Measure& measure);
    /// Breaks the cells of the widest columns, so that tableFigure() is no wider than `width`.
    void fit(double width, Role role, const Measure& measure);
};

Figure tableFigure(const Table& table, Role role, const Measure& measure);

} // namespace lambent
