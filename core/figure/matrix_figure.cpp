#include "core/figure/matrix_figure.h"

#include "core/draw/lines.h"
#include "core/net/mentions.h"
#include "core/support/text.h"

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

/// The matrices without their settled atoms, and cut into parts that no possible link joins.
std::vector<Matrices::Block> unsettledBlocks(const Frame& frame, const Pruned& pruned) {
    std::vector<Matrices::Block> blocks;
    std::vector<bool> placed(static_cast<std::size_t>(frame.atomCount()) + 1);
    for (const AtomId first : pruned.contested()) {
        if (placed[first])
            continue;
        Matrices::Block& block = blocks.emplace_back(Matrices::Block{frame.nameId(first)});
        placed[first] = true;
        for (std::vector<AtomId> pending{first}; !pending.empty();) {
            const AtomId atom = pending.back();
            pending.pop_back();
            (frame.isPositive(atom) ? block.columns : block.rows).push_back(atom);
            for (const AtomId other : pruned.matrices.counterparts(atom)) {
                if (!placed[other] && !isExcluded(pruned.matrices.state(Link::between(atom, other)))) {
                    placed[other] = true;
                    pending.push_back(other);
                }
            }
        }
        std::ranges::sort(block.rows);
        std::ranges::sort(block.columns);
    }
    return blocks;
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
    case CellState::Forbidden: return "¬";
    }
    return {};
}

MatrixLayout::MatrixLayout(const Frame& frame, const Pruned& pruned, double width, Measure measure,
                           Lettering lettering)
    : frame_(&frame), pruned_(&pruned), measure_(std::move(measure)),
      lettering_{.polarities = lettering.polarities,
                 .words = lettering.words && hasWords(frame),
                 .weights = lettering.weights} {
    const int size = sizeOf(Role::Note);
    const double countWidth = pruned.count ? typeset(briefCount(*pruned.count), size, measure_) : 0;
    Point at;
    std::vector<Matrices::Block> blocks =
        lettering.settled ? pruned.matrices.blocks() : unsettledBlocks(frame, pruned);
    for (Matrices::Block& block : blocks) {
        if (block.rows.empty() || block.columns.empty())
            continue;
        const auto widthOf = [&](AtomId atom) {
            return typeset(atomText(frame, atom, lettering_), size, measure_);
        };
        const double head = widthOf(block.rows.back()) + 12 + widestWord(block.rows);
        const double top = cellHeight + widestWord(block.columns);
        const double cell = std::ceil(std::max({28.0, countWidth + 8, widthOf(block.columns.back()) + 9}));
        const double whole = head + cell * block.columns.size();
        if (at.x > 0 && at.x + whole > width)
            at = {0, gridBottom_ + gap};
        gridBottom_ = std::max(gridBottom_, at.y + top + cellHeight * block.rows.size());
        placed_.push_back({std::move(block), at + Point{head, top}, cell, head, top});
        bounds_ = bounds_.united({at.x, at.y, at.x + whole, gridBottom_});
        at.x += whole + gap;
    }
    placeKey(gridBottom_ + gap, width);
    bounds_ = bounds_.united(key_.bounds());
}

Text MatrixLayout::wordOf(AtomId atom) const {
    constexpr std::size_t mostLetters = 10;
    const std::vector<std::string>& words = frame_->sequent().words;
    const int word = wordOfAtom(*frame_, atom);
    return prose(word > std::ssize(words) ? "(goal)" : shortened(words[word - 1], mostLetters));
}

/// The room that the words of these atoms take in a heading.
double MatrixLayout::widestWord(const std::vector<AtomId>& atoms) const {
    double widest = 0;
    for (const AtomId atom : lettering_.words ? std::span(atoms) : std::span<const AtomId>())
        widest = std::max(widest, 1.14 * typeset(wordOf(atom), sizeOf(Role::Note), measure_) + 5);
    return std::ceil(widest);
}

std::vector<Matrices::Block> MatrixLayout::blocks() const {
    std::vector<Matrices::Block> all(placed_.size());
    std::ranges::transform(placed_, all.begin(), &Placed::block);
    return all;
}

Figure MatrixLayout::printed(const Frame& frame, const Pruned& pruned, double width, const Measure& measure,
                             Lettering lettering) {
    const MatrixLayout layout(frame, pruned, width, measure, lettering);
    if (layout.bounds().width() <= width)
        return layout.figure();
    std::vector<Figure> parts;
    for (const Placed& placed : layout.placed_) {
        const std::vector<AtomId>& columns = placed.block.columns;
        const auto most =
            static_cast<std::size_t>(std::max(1.0, (width - placed.headWidth - 1) / placed.cellWidth));
        const std::size_t count = (columns.size() + most - 1) / most;
        for (std::size_t part = 0; part < count; ++part) {
            const auto at = [&](std::size_t n) {
                return columns.begin() + static_cast<std::ptrdiff_t>(n * columns.size() / count);
            };
            Placed some = placed;
            some.block.columns = {at(part), at(part + 1)};
            layout.draw(some, {}, layout.bounds(), parts.emplace_back());
        }
    }
    Figure figure = inRows(std::move(parts), width, {gap, gap});
    figure.add(layout.key_, {0, figure.bounds().bottom - layout.gridBottom()});
    return figure;
}

void MatrixLayout::placeKey(double top, double width) {
    std::array<bool, static_cast<int>(CellState::Forbidden) + 1> present{};
    for (const Placed& placed : placed_)
        for (const AtomId row : placed.block.rows)
            for (const AtomId column : placed.block.columns)
                present[static_cast<int>(pruned_->matrices.state(Link::between(row, column)))] = true;
    Point at{0, top};
    for (const CellState state :
         {CellState::Open, CellState::Made, CellState::Undecided, CellState::Taken, CellState::Forbidden,
          CellState::Crossing, CellState::Cyclic, CellState::Disconnected, CellState::Dead}) {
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
    const AtomId row = frame_->negativeEnd(cell);
    const auto placed = std::ranges::find_if(
        placed_, [&](const Placed& each) { return std::ranges::binary_search(each.block.rows, row); });
    if (placed == placed_.end() || !std::ranges::binary_search(placed->block.columns, cell.other(row)))
        return {};
    const Point corner = placed->corner + Point{placed->cellWidth * placeOf(placed->block.columns, cell.other(row)),
                                                cellHeight * placeOf(placed->block.rows, row)};
    return {corner.x, corner.y, corner.x + placed->cellWidth, corner.y + cellHeight};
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
    const auto& [name, rows, columns] = placed.block;
    const Point corner = placed.corner;
    const Box grid{corner.x, corner.y, corner.x + placed.cellWidth * columns.size(),
                   corner.y + cellHeight * rows.size()};
    if (!grid.grown(placed.headWidth, placed.headHeight).meets(window))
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
    drawHeadings(placed, marks, window, {top, bottom - 1}, {left, right - 1}, figure);
}

/// The headings of some rows and columns, given by their indices. They stay in the window, and then cover cells.
void MatrixLayout::drawHeadings(const Placed& placed, const MatrixMarks& marks, const Box& window, Span rows,
                                Span columns, Figure& figure) const {
    const Matrices::Block& block = placed.block;
    const Point corner = placed.corner;
    const double bottom =
        std::clamp(window.top + placed.headHeight, corner.y, corner.y + cellHeight * block.rows.size());
    const double right =
        std::clamp(window.left + placed.headWidth, corner.x, corner.x + placed.cellWidth * block.columns.size());
    const auto cover = [&](const Box& box) { figure.labels.push_back({.plate = {box, 0, Ink::Paper}}); };
    const auto head = [&](AtomId atom, const Box& box) {
        const bool marked = std::ranges::find(marks.atoms, atom) != marks.atoms.end();
        Label label = inked(labelAt(atomText(*frame_, atom, lettering_), Role::Note, {}, measure_),
                            marked ? Ink::Paper : Ink::Main);
        label.plate = {marked ? box.grown(-1.5, -1.5) : box, marked ? 4.0 : 0.0, marked ? Ink::Accent : Ink::None,
                       Ink::None, Tag::atom(atom)};
        figure.labels.push_back(std::move(label));
    };
    const double atomLeft =
        right - typeset(atomText(*frame_, block.rows.back(), lettering_), sizeOf(Role::Note), measure_) - 12;
    for (int row = rows.first; row <= rows.last; ++row) {
        const double y = corner.y + cellHeight * row;
        if (right > corner.x)
            cover({right - placed.headWidth, y, right, y + cellHeight});
        head(block.rows[row], {atomLeft, y, right, y + cellHeight});
        if (lettering_.words)
            figure.labels.push_back(labelAt(wordOf(block.rows[row]), Role::Note, {atomLeft - 1, y + cellHeight / 2},
                                            measure_, Align::Right));
    }
    for (int column = columns.first; column <= columns.last; ++column) {
        const double x = corner.x + placed.cellWidth * column;
        if (bottom > corner.y)
            cover({x, bottom - placed.headHeight, x + placed.cellWidth, bottom});
        head(block.columns[column], {x, bottom - cellHeight, x + placed.cellWidth, bottom});
        if (!lettering_.words)
            continue;
        const Label word = turnedLabelAt(wordOf(block.columns[column]), Role::Note, {}, measure_);
        figure.labels.push_back(
            moved(word, {x + placed.cellWidth / 2, bottom - cellHeight - 1.14 * word.width - 4}));
    }
    if (right > corner.x || bottom > corner.y)
        cover({right - placed.headWidth, bottom - placed.headHeight, right, bottom});
}

Figure MatrixLayout::figure(const MatrixMarks& marks, const std::optional<Box>& window) const {
    Figure figure = key_;
    for (const Placed& placed : placed_)
        draw(placed, marks, window.value_or(bounds_), figure);
    return figure;
}

} // namespace lambent
