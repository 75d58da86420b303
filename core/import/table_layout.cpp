#include "core/import/table_layout.h"

#include "core/import/list_writers.h"
#include "core/lexicon/lattice.h"
#include "core/logic/parse.h"
#include "core/logic/print.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <optional>
#include <set>

namespace lambent {
namespace {

constexpr std::string_view delimiters = "\t;,";

struct TableCell {
    std::string text;
    std::size_t offset = 0; ///< where the cell's text begins in the row, in bytes
    bool open = false;      ///< its quote is never closed
};

/// A spreadsheet evaluates a cell that begins with one of these signs, unless an apostrophe stands before it.
constexpr std::string_view formulaSigns = "=+-@";

/// Skips leading spaces and apostrophes, so that a text such as '=x is escaped with a second apostrophe.
bool looksLikeFormula(std::string_view text) {
    const std::size_t first = text.find_first_not_of("' ");
    return first != std::string_view::npos && formulaSigns.find(text[first]) != std::string_view::npos;
}

/// Splits a row into cells. A double quote is an ordinary character unless a pair encloses the whole cell, since
/// tables with tabs are often written without any quoting.
std::vector<TableCell> cellsOf(std::string_view row, char delimiter) {
    std::vector<TableCell> cells;
    for (std::size_t at = 0; at <= row.size(); ++at) {
        TableCell& cell = cells.emplace_back();
        const std::size_t quote = row.find_first_not_of(' ', at);
        if (quote < row.size() && row[quote] == '"') {
            std::size_t end = quote + 1;
            for (; end < row.size() && (row[end] != '"' || row.substr(end).starts_with("\"\"")); ++end)
                cell.text += row[row[end] == '"' ? end++ : end];
            cell.open = end == row.size();
            const std::size_t after = std::min(row.find_first_not_of(' ', end + 1), row.size());
            if (!cell.open && (after == row.size() || row[after] == delimiter)) {
                cell.offset = quote + 1;
                at = after;
                continue;
            }
        }
        cell.offset = at;
        cell.text = row.substr(at, row.find(delimiter, at) - at);
        at += cell.text.size();
    }
    return cells;
}

bool readsAsSequent(const std::string& text, Notation notation) {
    try {
        parseSequent(text.substr(0, text.find('#')), notation);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

std::optional<std::size_t> columnNamed(const std::vector<TableCell>& headings, const std::set<std::string>& names) {
    for (std::size_t column = 0; column < headings.size(); ++column)
        if (names.contains(folded(toNfc(trimmed(headings[column].text)))))
            return column;
    return std::nullopt;
}

std::set<std::string> headingsOfSequents(const ListOptions& options) {
    return options.column.empty() ? std::set<std::string>{"sequent", "sequents"}
                                  : std::set{folded(toNfc(options.column))};
}

/// Undoes the escape of tableCell().
void unescape(TableCell& cell) {
    if (cell.text.starts_with('\'') && looksLikeFormula(cell.text)) {
        cell.text.erase(0, 1);
        ++cell.offset;
    }
}

constexpr std::string_view unnamedColumn = "column ";

std::string headingOfColumn(std::size_t column) {
    return std::string(unnamedColumn) + std::to_string(column + 1);
}

std::vector<std::optional<std::string>> otherHeadings(const TableLayout& layout, std::vector<TableCell> headings) {
    std::set<std::string> derived(assessedHeadings.begin(), assessedHeadings.end());
    derived.insert("number");
    const bool ours = layout.document && trimmed(headings[0].text) == "number";
    const std::set<std::optional<std::size_t>> read{layout.sequent,  layout.id,    layout.words,
                                                    layout.calculus, layout.links, layout.document};
    std::vector<std::optional<std::string>> others(headings.size());
    for (std::size_t column = 0; column < headings.size(); ++column) {
        unescape(headings[column]);
        const std::string heading = trimmed(headings[column].text);
        if (!read.contains(column) && !(ours && column < layout.document && derived.contains(heading)))
            others[column] = heading.empty() ? headingOfColumn(column) : heading;
    }
    return others;
}

TableLayout headed(char delimiter, std::size_t line, const std::vector<TableCell>& headings, std::size_t sequent) {
    TableLayout layout{delimiter,
                       line + 1,
                       headings.size(),
                       sequent,
                       columnNamed(headings, {"id", "name"}),
                       columnNamed(headings, {"words", "sentence", "text"}),
                       columnNamed(headings, {"calculus"}),
                       {},
                       columnNamed(headings, {"links"}),
                       columnNamed(headings, {"document"})};
    layout.others = otherHeadings(layout, headings);
    return layout;
}

/// Another tool's table may have anything under the heading "links", so a cell that is not read is only reported.
void readLinks(Item& item, const std::string& cell) {
    try {
        Links links;
        for (const std::string& pair : splitAtSpaces(cell)) {
            const Span ends = spanIn(pair).value_or(Span());
            links.push_back({ends.first, ends.last});
        }
        item.document.links = validated(Frame(*item.sequent), std::move(links));
    } catch (const InputError&) {
        item.erased.insert("a cell of links that are not links of the sequent");
    }
}

/// Gives the item the document of a cell, if the sequent and the links in the other cells are still that
/// document's.
void readWholeDocument(Item& item, const std::string& cell) {
    std::string note;
    Document document = readDocument(cell, note);
    std::optional<Sequent> own = document.sequent.empty() ? std::nullopt : std::optional(sequentOf(document));
    if (own && item.sequent)
        own->notation = item.sequent->notation;
    if (item.sequent && (!own || toString(*own) != toString(*item.sequent) ||
                         document.links != item.document.links || document.calculus != item.document.calculus)) {
        item.erased.insert("a document whose sequent, calculus or links are not the row's");
        return;
    }
    if (!note.empty())
        item.erased.insert("unknown fields of its document");
    item = withDocument(std::move(item), std::move(document));
}

/// Finds the column of sequents by parsing the cells of the last line. Spaces alone may separate formulas, so a
/// line with tabs can be one sequent too. It counts as a row if the cell has commas of its own and the cell before
/// does not end in one.
std::optional<TableLayout> foundByArrow(const std::vector<std::string>& lines, char delimiter,
                                        const ListOptions& options) {
    const std::vector<TableCell> cells = cellsOf(lines.back(), delimiter);
    std::vector<std::size_t> found;
    for (std::size_t column = 0; column < cells.size(); ++column)
        if (readsAsSequent(cells[column].text, options.notation))
            found.push_back(column);
    if (const auto chosen = numberIn<std::size_t>(options.column);
        chosen && *chosen >= 1 && *chosen <= cells.size())
        found = {*chosen - 1};
    if (found.empty())
        return std::nullopt;

    const TableCell& cell = cells[found[0]];
    const bool quoted = cell.offset > 0 && lines.back()[cell.offset - 1] == '"';
    const std::size_t above = lines.size() - std::min<std::size_t>(lines.size(), 2);
    const std::vector<TableCell> headings = cellsOf(lines[above], delimiter);
    const bool hasHeadings = lines.size() > 1 && headings.size() == cells.size() && (cells.size() > 1 || quoted) &&
                             lines[above].find_first_of("/\\") == std::string::npos && (delimiter != ',' || quoted);
    const bool standsAlone = found[0] == 0 || !trimmed(cells[found[0] - 1].text).ends_with(',');
    const std::string uncommented = trimmed(lines.back().substr(0, lines.back().find('#', cell.offset)));
    const bool plainlyRow =
        delimiter == '\t' && uncommented.find('\t') != std::string::npos && standsAlone &&
        (cell.text.find(',') != std::string::npos || !readsAsSequent(lines.back(), options.notation));
    if (!quoted && !hasHeadings && !plainlyRow && options.column.empty())
        return std::nullopt;
    if (found.size() > 1)
        throw InputError("Columns " + std::to_string(found[0] + 1) + " and " + std::to_string(found[1] + 1) +
                         " both hold sequents. Head one \"sequent\", or choose it with --column.");
    return hasHeadings ? headed(delimiter, above, headings, found[0]) : TableLayout{delimiter, 0, 0, found[0]};
}

} // namespace

std::optional<TableLayout> TableLayout::of(const std::vector<std::string>& lines, const ListOptions& options) {
    const auto names = headingsOfSequents(options);
    for (std::size_t line = 0; line < lines.size() && !hasSequentArrow(lines[line]); ++line)
        for (const char delimiter : delimiters)
            if (const auto headings = cellsOf(lines[line], delimiter);
                const auto column = columnNamed(headings, names))
                return headed(delimiter, line, headings, *column);
    if (!options.column.empty() && !numberIn<std::size_t>(options.column))
        throw InputError("The table has no column \"" + shortened(options.column, 40) + "\".");
    for (const char delimiter : delimiters)
        if (!lines.empty() && (options.column.empty() || lines.back().find(delimiter) != std::string::npos))
            if (const auto layout = foundByArrow(lines, delimiter, options))
                return layout;
    return std::nullopt;
}

bool TableLayout::heads(std::string_view comment, std::string_view row, const ListOptions& options) {
    return std::ranges::any_of(delimiters, [&](char delimiter) {
        const std::vector<TableCell> cells = cellsOf(comment, delimiter);
        const auto column = columnNamed(cells, headingsOfSequents(options));
        return column && *column < cellsOf(row, delimiter).size() &&
               (delimiter == '\t' || !trimmed(comment).starts_with('#') || trimmed(cells[0].text) == "#");
    });
}

bool TableLayout::continues(std::string_view row) const {
    return row.find('"') != std::string_view::npos &&
           std::ranges::any_of(cellsOf(row, delimiter), &TableCell::open);
}

bool TableLayout::isOneRow(const std::vector<std::string>& lines) const {
    const auto holdsSequent = [this](const std::vector<TableCell>& cells) {
        return sequent < cells.size() && hasSequentArrow(cells[sequent].text);
    };
    const auto isRow = [&](const std::string& line) { return holdsSequent(cellsOf(line, delimiter)); };
    return delimiter != '\t' || (isRow(joined(lines, " ")) && std::ranges::count_if(lines, isRow) < 2);
}

bool TableLayout::isEmpty(std::string_view row) const {
    const auto isRow = [&] {
        const std::vector<TableCell> cells = cellsOf(row, delimiter);
        const bool numbered = cells.size() > 1 && Count::parse(trimmed(cells[0].text).erase(0, 1));
        return sequent > 0 && (numbered || (sequent < cells.size() && hasSequentArrow(cells[sequent].text)));
    };
    const std::string text =
        row.find('#') == std::string_view::npos ? "" : trimmed(row); // most rows are not copied
    const bool comment = text.starts_with('#') && (text.starts_with("# ") || !isRow());
    return comment || isBlank(row) || row == headings ||
           std::ranges::all_of(row, [this](char c) { return c == delimiter || c == ' ' || c == '"'; });
}

Item TableLayout::read(std::string_view row, const ListOptions& options) const {
    std::vector<TableCell> cells = cellsOf(row, delimiter);
    while (cells.size() > std::max(columns, sequent + 1) && isBlank(cells.back().text))
        cells.pop_back();
    if (columns > 0 && cells.size() > columns)
        throw InputError("The row has " + counted(cells.size(), "cell") + " under " + counted(columns, "heading") +
                         ". A cell that holds the separator goes in double quotes.");
    const bool hasDocument =
        document && *document < cells.size() && cells[*document].text.starts_with(R"({"format": "lambent")");
    if (sequent >= cells.size() || (isBlank(cells[sequent].text) && !hasDocument))
        throw InputError("The row has no sequent in column " + std::to_string(sequent + 1) + ".");

    std::ranges::for_each(cells, unescape);
    const auto cellAt = [&](std::optional<std::size_t> column) {
        return column && *column < cells.size() ? trimmed(cells[*column].text) : std::string();
    };
    Item item{.document = {.sequent = std::move(cells[sequent].text), .notation = options.notation},
              .id = cellAt(id),
              .text = cellAt(words)};
    const std::string named = options.calculus ? "" : cellAt(calculus);
    const ListOptions own{.calculus = named.empty() ? options.calculus : calculusNamed(named)};
    try {
        if (!isBlank(item.document.sequent))
            item.readSequent(own);
    } catch (const InputError& error) {
        const std::size_t before = decodeUtf8(row.substr(0, cells[sequent].offset)).size();
        throw InputError(error.what(), error.column() == 0 ? 0 : before + error.column());
    }
    if (item.sequent && !cellAt(links).empty())
        readLinks(item, cellAt(links));
    if (hasDocument)
        readWholeDocument(item, cellAt(document));
    cells.resize(std::max(cells.size(), columns));
    for (std::size_t column = 0; column < cells.size(); ++column)
        if (columns > 0 ? column < others.size() && others[column] : column != sequent)
            item.otherCells.emplace_back(columns > 0 ? *others[column] : headingOfColumn(column),
                                         std::move(cells[column].text));
    // A separator at the end of each line makes a column with neither a heading nor cells.
    while (!item.otherCells.empty() && isBlank(item.otherCells.back().second) &&
           item.otherCells.back().first.starts_with(unnamedColumn))
        item.otherCells.pop_back();
    return item;
}

std::string tableCell(std::string_view text, bool quoted) {
    std::string cell(text);
    std::ranges::replace_if(cell, isControl, ' ');
    cell = (looksLikeFormula(trimmed(cell)) ? "'" : "") + trimmed(cell);
    // Also quote the cell if a formula follows a comma or a semicolon, where a spreadsheet may split it.
    quoted = quoted || cell.starts_with('"');
    for (std::size_t at = 0; !quoted && (at = cell.find_first_of(",;", at)) != std::string::npos;)
        quoted = looksLikeFormula(std::string_view(cell).substr(++at));
    if (!quoted)
        return cell;
    for (std::size_t at = 0; (at = cell.find('"', at)) != std::string::npos; at += 2)
        cell.insert(at, 1, '"');
    return '"' + cell + '"';
}

} // namespace lambent
