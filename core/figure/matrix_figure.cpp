#include "core/figure/matrix_figure.h"

#include "core/draw/lines.h"

namespace lambent {
namespace {

constexpr double cellHeight = 25;
constexpr double gap = 22;

std::ptrdiff_t placeOf(const std::vector<AtomId>& atoms, AtomId atom) {
    return std::ranges::lower_bound(atoms, atom) - atoms.begin();
}

/// The indices [first, end) of the cells, each `size` long, that overlap the offsets `from` to `to`.
std::pair<int, int> between(double from, double to, double size, std::size_t count) {
    const auto clamped = [&](double index) { return static_cast<int>(std::clamp(index, 0.0, 1.0 * count)); };
    return {clamped(std::floor(from / size)), clamped(std::ceil(to / size))};
}

} // namespace

Text briefCount(const Count& count) {
    const std::string digits = count.toString();
    if (digits.size() <= 3)
        return symbols(digits);
    if (digits.size() <= 6)
        return symbols(digits.substr(0, digits.size() - 3)) + prose("k");
    return {{Face::Symbol, digits.substr(0, 1) + "·10", "", std::to_string(digits.size() - 1)}};
}

std::string_view signOf(CellState state) {
    switch (state) {
    case CellState::Made: return "●";
    case CellState::Taken: return "·";
    case CellState::Crossing: return "×";
    case CellState::Cyclic: return "↺";
    case CellState::Disconnected: return "⊘";
    case CellState::Dead: return "†";
    case CellState::Undecided: return "?";
    case CellState::Open: return "○";
    }
    return {};
}

MatrixLayout::MatrixLayout(const Frame& frame, const Pruned& pruned, double width, Measure measure,
                           Lettering lettering)
    : frame_(&frame), pruned_(&pruned), measure_(std::move(measure)),
      lettering_{.polarities = lettering.polarities, .weights = lettering.weights} {
    const int size = sizeOf(Role::Note);
    const double countWidth = pruned.count ? typeset(briefCount(*pruned.count), size, measure_) : 0;
    Point at;
    for (const Matrices::Block& block : pruned.matrices.blocks()) {
        if (block.rows.empty() || block.columns.empty())
            continue;
        const auto widthOf = [&](AtomId atom) {
            return typeset(atomText(frame, atom, lettering_), size, measure_);
        };
        const double head = widthOf(block.rows.back()) + 12;
        const double cell = std::ceil(std::max({28.0, countWidth + 8, widthOf(block.columns.back()) + 9}));
        const double whole = head + cell * block.columns.size();
        if (at.x > 0 && at.x + whole > width)
            at = {0, gridBottom_ + gap};
        placed_.push_back({&block, at + Point{head, cellHeight}, cell, head});
        gridBottom_ = std::max(gridBottom_, at.y + cellHeight * (block.rows.size() + 1));
        bounds_ = bounds_.united({at.x, at.y, at.x + whole, gridBottom_});
        at.x += whole + gap;
    }
    placeKey(gridBottom_ + gap, width);
    bounds_ = bounds_.united(key_.bounds());
}

Figure MatrixLayout::printed(const Frame& frame, const Pruned& pruned, double width, const Measure& measure,
                             Lettering lettering) {
    const MatrixLayout layout(frame, pruned, width, measure, lettering);
    if (layout.bounds().width() <= width)
        return layout.figure();
    std::vector<Figure> parts;
    for (const Placed& placed : layout.placed_) {
        const std::vector<AtomId>& columns = placed.block->columns;
        const auto most =
            static_cast<std::size_t>(std::max(1.0, (width - placed.headWidth - 1) / placed.cellWidth));
        const std::size_t count = (columns.size() + most - 1) / most;
        for (std::size_t part = 0; part < count; ++part) {
            const auto at = [&](std::size_t n) {
                return columns.begin() + static_cast<std::ptrdiff_t>(n * columns.size() / count);
            };
            const Matrices::Block block{placed.block->name, placed.block->rows, {at(part), at(part + 1)}};
            layout.draw({&block, placed.corner, placed.cellWidth, placed.headWidth}, {}, layout.bounds(),
                        parts.emplace_back());
        }
    }
    Figure figure = inRows(std::move(parts), width, {gap, gap});
    figure.add(layout.key_, {0, figure.bounds().bottom - layout.gridBottom()});
    return figure;
}

void MatrixLayout::placeKey(double top, double width) {
    std::array<bool, static_cast<int>(CellState::Open) + 1> present{};
    pruned_->matrices.forEachCell(
        [&](Link cell) { present[static_cast<int>(pruned_->matrices.state(cell))] = true; });
    Point at{0, top};
    for (const CellState state :
         {CellState::Open, CellState::Made, CellState::Undecided, CellState::Taken, CellState::Crossing,
          CellState::Cyclic, CellState::Disconnected, CellState::Dead}) {
        if (!present[static_cast<int>(state)])
            continue;
        const bool counted = state == CellState::Open && (pruned_->count || lettering_.weights);
        const Text sign = counted ? variableText("n") : symbols(std::string(signOf(state)));
        const Text meaning = counted && lettering_.weights ? prose(" of weight ") + variableText("n")
                             : counted                     ? prose(" in ") + variableText("n") + prose(" proofs")
                             : state == CellState::Dead    ? prose(" in no proof")
                                                           : prose(" " + std::string(nameOf(state)));
        const Text text = counted ? sign + prose(" open,") + meaning : sign + meaning;
        const double needed = typeset(text, sizeOf(Role::Note), measure_);
        if (at.x > 0 && at.x + needed > width)
            at = {0, at.y + 20};
        key_.labels.push_back(inked(labelAt(text, Role::Note, at, measure_, Align::Left), Ink::Muted));
        at.x += 1.08 * needed + 14; // LaTeX's small type runs wider
    }
}

Box MatrixLayout::boxOf(Link cell) const {
    const Placed& placed =
        *std::ranges::find(placed_, frame_->nameId(cell.low), [](const Placed& each) { return each.block->name; });
    const Point corner =
        placed.corner + Point{placed.cellWidth * placeOf(placed.block->columns, frame_->positiveEnd(cell)),
                              cellHeight * placeOf(placed.block->rows, frame_->negativeEnd(cell))};
    return {corner.x, corner.y, corner.x + placed.cellWidth, corner.y + cellHeight};
}

Label MatrixLayout::cellLabel(Link cell, const Box& box, const MatrixMarks& marks) const {
    const CellState state = pruned_->matrices.state(cell);
    const auto proofs = state != CellState::Open ? std::nullopt
                        : lettering_.weights
                            ? std::optional(Count(static_cast<std::uint64_t>(weightOf(*frame_, cell))))
                            : pruned_->proofs(cell);
    Label label =
        labelAt(proofs ? briefCount(*proofs) : symbols(std::string(signOf(state))), Role::Note, {}, measure_);
    const bool lined = std::ranges::any_of(marks.atoms, [&](AtomId atom) { return cell.touches(atom); });
    const bool offered = state == CellState::Open || state == CellState::Made;
    label.plate = {box, 0, Ink::None, Ink::None, Tag::cell(cell)};
    label.ink = offered ? Ink::Accent : Ink::Muted;
    if (state == CellState::Open)
        label.plate.fill = Ink::AccentWash;
    else if (lined)
        label.plate.fill = Ink::Wash;
    const auto among = [&](const Links& links) { return std::ranges::find(links, cell) != links.end(); };
    if ((cell == marks.cell && isExcluded(state)) || among(marks.blamed)) {
        label.plate.border = Ink::Blame;
        label.plate.fill = Ink::BlameWash;
        label.ink = Ink::Blame;
    } else if (cell == marks.cell || among(marks.lit)) {
        label.plate.fill = Ink::Accent;
        label.ink = Ink::Paper;
    }
    return label;
}

void MatrixLayout::draw(const Placed& placed, const MatrixMarks& marks, const Box& window, Figure& figure) const {
    const auto& [name, rows, columns] = *placed.block;
    const Point corner = placed.corner;
    const Box grid{corner.x, corner.y, corner.x + placed.cellWidth * columns.size(),
                   corner.y + cellHeight * rows.size()};
    if (!grid.grown(placed.headWidth, cellHeight).meets(window))
        return;
    const auto [top, bottom] = between(window.top - grid.top, window.bottom - grid.top, cellHeight, rows.size());
    const auto [left, right] =
        between(window.left - grid.left, window.right - grid.left, placed.cellWidth, columns.size());
    const auto x = [&](int column) { return grid.left + placed.cellWidth * column; };
    const auto y = [&](int row) { return grid.top + cellHeight * row; };

    for (int row = top; row <= bottom; ++row)
        figure.strokes.push_back({{{x(left), y(row)}, {x(right), y(row)}}, Pen::Rule, Ink::Faint});
    for (int column = left; column <= right; ++column)
        figure.strokes.push_back({{{x(column), y(top)}, {x(column), y(bottom)}}, Pen::Rule, Ink::Faint});
    for (int row = top; row < bottom; ++row) {
        for (int column = left; column < right; ++column) {
            const Link cell = Link::between(rows[row], columns[column]);
            const Box box{x(column), y(row), x(column + 1), y(row + 1)};
            figure.labels.push_back(cellLabel(cell, box.grown(-0.4, -0.4), marks));
            if (cell == marks.cell)
                figure.labels.back().plate.border = Ink::Main;
        }
    }

    const double headBottom = std::min(std::max(grid.top, window.top + cellHeight), grid.bottom);
    const double headRight = std::min(std::max(grid.left, window.left + placed.headWidth), grid.right);
    const auto head = [&](AtomId atom, const Box& box, bool covers) {
        const bool marked = std::ranges::find(marks.atoms, atom) != marks.atoms.end();
        Label label = inked(labelAt(atomText(*frame_, atom, lettering_), Role::Note, {}, measure_),
                            marked ? Ink::Paper : Ink::Main);
        label.plate = {marked && !covers ? box.grown(-1.5, -1.5) : box, marked && !covers ? 4.0 : 0.0,
                       marked   ? Ink::Accent
                       : covers ? Ink::Paper
                                : Ink::None,
                       Ink::None, Tag::atom(atom)};
        figure.labels.push_back(std::move(label));
    };
    for (int row = top; row < bottom; ++row)
        head(rows[row], {headRight - placed.headWidth, y(row), headRight, y(row + 1)}, headRight > grid.left);
    for (int column = left; column < right; ++column)
        head(columns[column], {x(column), headBottom - cellHeight, x(column + 1), headBottom},
             headBottom > grid.top);
    if (headRight > grid.left || headBottom > grid.top)
        figure.labels.push_back(
            {.plate = {
                 {headRight - placed.headWidth, headBottom - cellHeight, headRight, headBottom}, 0, Ink::Paper}});
}

Figure MatrixLayout::figure(const MatrixMarks& marks, const std::optional<Box>& window) const {
    Figure figure = key_;
    for (const Placed& placed : placed_)
        draw(placed, marks, window.value_or(bounds_), figure);
    return figure;
}

} // namespace lambent
