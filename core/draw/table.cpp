#include "core/draw/table.h"

#include <algorithm>
#include <utility>

namespace lambent {

namespace {

std::size_t columnsOf(const Table& table) {
    std::size_t columns = 0;
    for (const Table::Row& row : table.rows)
        columns = std::max(columns, row.cells.size());
    return columns;
}

bool runsOn(const Table::Row& row, std::size_t column, std::size_t columns) {
    return column == 1 && row.cells.size() == 2 && columns > 2;
}

double cellWidth(const Table::Row& row, std::size_t column, Role role, const Measure& measure) {
    return (column == 1 ? sizeOf(role) * row.indent : 0) + typeset(row.cells[column], sizeOf(role), measure);
}

std::vector<double> columnWidths(const Table& table, Role role, const Measure& measure) {
    std::vector<double> widths(std::max<std::size_t>(1, columnsOf(table)));
    for (const Table::Row& row : table.rows)
        for (std::size_t column = 0; column < row.cells.size(); ++column)
            if (!runsOn(row, column, widths.size()))
                widths[column] = std::max(widths[column], cellWidth(row, column, role, measure));
    return widths;
}

/// Breaks each cell that is too wide over several rows. `roomOf` gives the width that a cell may take.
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
    std::vector<double> widths = columnWidths(*this, role, measure);
    const double across = std::max(6 * size, width - widths.front() - 1.4 * size);
    width -= size * (1.6 * static_cast<double>(widths.size()) - 1.8); // the gaps
    std::ranges::sort(widths);
    // The widest that a column may be: narrow columns keep their width, and the others share the rest.
    double most = Box::far;
    for (std::size_t i = 0; i < widths.size() && most == Box::far; width -= widths[i++])
        if (const double share = width / static_cast<double>(widths.size() - i); widths[i] > share)
            most = std::max(share, 6 * size);
    const auto columnOf = [&](const Row& row, std::size_t column) {
        return runsOn(row, column, widths.size()) ? across : most;
    };
    for (Row& row : rows)
        row.indent = static_cast<int>(std::min<double>(row.indent, columnOf(row, 1) / size / 2));
    const auto roomOf = [&](const Row& row, std::size_t column) {
        if (cellWidth(row, column, role, measure) <= columnOf(row, column))
            return Box::far;
        return columnOf(row, column) - (column == 1 ? size * (row.indent + 1) : 0);
    };
    wrapCells(rows, roomOf, role, measure);
}

Figure tableFigure(const Table& table, Role role, const Measure& measure) {
    const double size = sizeOf(role);
    const double pitch = 1.5 * size;
    const auto indentOf = [&](const Table::Row& row, std::size_t column) {
        return column == 1 ? size * row.indent : 0;
    };
    std::vector<double> starts{0};
    for (const double width : columnWidths(table, role, measure))
        starts.push_back(starts.back() + width + (width == 0 ? 0 : starts.size() == 1 ? 0.7 * size : 1.6 * size));
    const double left = -0.3 * size;
    double right = starts.back() - 1.3 * size;
    for (const Table::Row& row : table.rows)
        if (runsOn(row, 1, starts.size() - 1))
            right = std::max(right, starts[1] + cellWidth(row, 1, role, measure) + 0.3 * size);

    Figure figure;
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
