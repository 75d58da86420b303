#pragma once

#include "core/import/item.h"

#include <optional>
#include <string_view>
#include <vector>

namespace lambent {

/// Where a TSV or CSV table has its sequents, and what goes with them.
struct TableLayout {
    char delimiter = '\t';
    std::size_t firstRow = 0; ///< the index of the first row of data in the lines given to of()
    std::size_t columns = 0;  ///< the number of headings, or 0 if there are none
    std::size_t sequent = 0;
    std::optional<std::size_t> id;
    std::optional<std::size_t> words;
    std::optional<std::size_t> calculus;
    std::string headings; ///< the line of headings, which recurs where files were concatenated
    std::optional<std::size_t> links;
    std::optional<std::size_t> document; ///< a whole document on one line, where the other columns cannot hold it
    /// The headings by column; nothing for a column that is read, or whose cells Lambent works out anew.
    std::vector<std::optional<std::string>> others;

    /// Detects the layout from the lines up to the first with a sequent arrow. Nothing if they are plain sequents.
    /// Throws InputError if they are a table whose column of sequents is in doubt.
    static std::optional<TableLayout> of(const std::vector<std::string>& lines, const ListOptions& options);

    /// Whether `comment` holds the headings of `row`, though it may look like a comment: "#", "id", "sequent".
    static bool heads(std::string_view comment, std::string_view row, const ListOptions& options);

    /// Whether a quoted cell goes on in the next line.
    bool continues(std::string_view row) const;
    /// Whether the lines that a quotation spans are one row. With tabs, a quote may be an ordinary character.
    bool isOneRow(const std::vector<std::string>& lines) const;
    /// Whether to skip the row: it is blank, a comment, or the headings again. An id such as #1 is no comment.
    bool isEmpty(std::string_view row) const;
    /// Throws InputError.
    Item read(std::string_view row, const ListOptions& options) const;
};

/// Escapes a text for a table with tabs, so that a spreadsheet shows it as text and TableLayout reads it back.
std::string tableCell(std::string_view text, bool quoted = false);

} // namespace lambent
