#pragma once

#include "core/import/item.h"

#include <optional>
#include <string_view>
#include <vector>

namespace lambent {

/// Where a TSV or CSV table has its sequents, and what goes with them.
struct TableLayout {
    char delimiter = '\t';
    std::size_t firstRow = 0; ///< among the lines that it was found from
    std::size_t columns = 0;  ///< if it has headings
    std::size_t sequent = 0;
    std::optional<std::size_t> id;
    std::optional<std::size_t> words;
    std::optional<std::size_t> calculus;
    std::string headings; ///< their line, which comes again where files were joined

    /// From the lines up to the first with an arrow. Nothing if they are plain sequents. Throws InputError if it
    /// is a table, but its column of sequents is in doubt.
    static std::optional<TableLayout> of(const std::vector<std::string>& lines, const ListOptions& options);

    /// Whether a line is the headings of this row, though it may look like a comment: "#", "id" and "sequent".
    static bool heads(std::string_view comment, std::string_view row, const ListOptions& options);

    /// Whether a quoted cell goes on in the next line.
    bool continues(std::string_view row) const;
    /// Whether lines that a quotation spans are one row. With tabs, a quote may be a letter like any other.
    bool isOneRow(const std::vector<std::string>& lines) const;
    /// Also a comment. A row may begin with an id such as #1.
    bool isEmpty(std::string_view row) const;
    /// Throws InputError.
    Item read(std::string_view row, const ListOptions& options) const;
};

/// A text as a cell of a table with tabs, which a spreadsheet shows as text and TableLayout reads back.
std::string tableCell(std::string_view text);

} // namespace lambent
