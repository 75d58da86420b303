#include "core/figure/table.h"

#include <algorithm>
#include <utility>

namespace lambent {

namespace {

/// `roomOf` gives the width that a cell may take.
template <class RoomOf>
void wrapCells(std::vector<Table::Row>& rows, const RoomOf& roomOf, Role role, const Measure& measure) {
    for (const Table::Row& row : std::exchange(rows, {})) {
        const std::size_t first = rows.size();
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            for (std::size_t at = first;
                 Text & line : wrapped(row.cells[column], sizeOf(role), roomOf(row, column), measure)) {
                if (at == rows.size())
                    rows.push_back({std::vector<Text>(row.cells.size()), row.indent + (at > first ? 1 : 0), row.ink,
                                    row.wash, row.tag, row.ruled && at == first});
                rows[at++].cells[column] = std::move(line);
            }
        }
    }
}

} // namespace

void Table::wrap(double width, Role role, const Measure& measure) {
    wrapCells(rows, [&](const Row&, std::size_t) { return width; }, role, measure);
}

void Table::fit(double width, Role role, const Measure& measure) {
    const double size = sizeOf(role);
    std::vector<double> widths;
    for (const Row& row : rows) {
        widths.resize(std::max(widths.size(), row.cells.size()));
        for (std::size_t column = 0; column < row.cells.size(); ++column)
            widths[column] = std::max(widths[column], (column == 1 ? size * row.indent : 0) +
                                                          typeset(row.cells[column], sizeOf(role), measure));
    }
    width -= size * (1.6 * static_cast<double>(widths.size()) - 1.8); // the gaps
    std::ranges::sort(widths);
    double most = Box::far; // of a column: the narrow ones keep their width, and the others share the rest
    for (std::size_t i = 0; i < widths.size() && most == Box::far; width -= widths[i++])
        if (const double share = width / static_cast<double>(widths.size() - i); widths[i] > share)
            most = std::max(share, 6 * size);
    if (most == Box::far)
        return;
    for (Row& row : rows)
        row.indent = std::min(row.indent, static_cast<int>(most / size / 3));
    wrapCells(
        rows,
        [&](const Row& row, std::size_t column) { return most - (column == 1 ? size * (row.indent + 1) : 0); },
        role, measure);
}

Figure tableFigure(const Table& table, Role role, const Measure& measure) {
    const double size = sizeOf(role);
    const double pitch = 1.5 * size;
    const auto indentOf = [&](const Table::Row& row, std::size_t column) {
        return column == 1 ? size * row.indent : 0;
    };
    std::vector<double> starts{0, 0};
    for (std::size_t column = 0; column + 1 < starts.size(); ++column) {
        double width = 0;
        for (const Table::Row& row : table.rows) {
            if (column < row.cells.size())
                width = std::max(width, indentOf(row, column) + typeset(row.cells[column], sizeOf(role), measure));
            starts.resize(std::max(starts.size(), row.cells.size() + 1));
        }
        starts[column + 1] = starts[column] + width + (width == 0 ? 0 : column == 0 ? 0.7 * size : 1.6 * size);
    }

    Figure figure;
    const double left = -0.3 * size;
    const double right = starts.back() - 1.3 * size;
    double y = 0;
    for (const Table::Row& row : table.rows) {
        y += row.ruled ? 0.5 * size : 0;
        if (const double line = y - pitch / 2 - size / 4; row.ruled)
            figure.strokes.push_back({{{left, line}, {right, line}}, Pen::Rule, Ink::Faint});
        figure.plates.push_back({{left, y - pitch / 2, right, y + pitch / 2}, 0, row.wash, Ink::None, row.tag});
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            const Point at{column == 0 ? starts[1] - 0.7 * size : starts[column] + indentOf(row, column), y};
            if (!row.cells[column].empty())
                figure.labels.push_back(
                    inked(labelAt(row.cells[column], role, at, measure, column == 0 ? Align::Right : Align::Left),
                          row.ink));
        }
        y += pitch;
    }
    return figure;
}

} // namespace lambent
