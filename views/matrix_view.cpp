#include "views/matrix_view.h"

#include "views/paint/fonts.h"
#include "views/theme.h"

#include <QKeyEvent>

namespace lambent {
namespace {

constexpr double leastMatrixScale = 0.85;
constexpr double mostMatrixScale = 1.25;
constexpr int mostAtomsInView = 40;
constexpr double keyRoom = 60;

} // namespace

MatrixView::MatrixView(QWidget* parent) : FigureView(tr("Linking matrices"), parent) {
    setAlignment(Qt::AlignTop | Qt::AlignLeft);
    setMinimumWidth(140);
    connect(this, &FigureView::moved, this, [this] { redraw(); });
    connect(this, &FigureView::pointed, this, [this](Tag tag) {
        if (tag.kind == Tag::Kind::Cell)
            lastCell_ = tag.asLink();
    });
}

void MatrixView::setCells(std::shared_ptr<const Frame> frame, std::shared_ptr<const Pruned> cells) {
    const bool newFrame = frame != frame_;
    frame_ = std::move(frame);
    cells_ = std::move(cells);
    if (newFrame) {
        marks_ = {};
        lastCell_.reset();
    }
    layOut();
    if (newFrame) {
        moveCursorTo({});
        resumeFitting();
    }
}

void MatrixView::layOut() {
    layout_.reset();
    for (const double scale :
         {mostMatrixScale, 1.0, leastMatrixScale}) { // the largest at which all is in view, or else the least
        if (!cells_ || (scale != leastMatrixScale && frame_->atomCount() > mostAtomsInView))
            continue;
        layout_.emplace(*frame_, *cells_, (width() - 46) / (textScale() * scale), measureText, lettering_);
        if ((layout_->gridBottom() + keyRoom) * scale * textScale() <= roomInPixels().y ||
            scale == leastMatrixScale) {
            setFitRange(leastMatrixScale, scale);
            break;
        }
    }
    Box room = layout_ ? layout_->bounds() : Box();
    if (!room.empty()) // reserve room for the legend, whose extra lines must not change the scale
        room.bottom = std::max(room.bottom, layout_->gridBottom() + keyRoom);
    setExtent(room);
    redraw();
}

void MatrixView::setMarks(MatrixMarks marks) {
    marks_ = std::move(marks);
    redraw();
}

void MatrixView::showWeights(bool shown) {
    lettering_.weights = shown;
    layOut();
}

void MatrixView::showSettled(bool shown) {
    if (std::exchange(lettering_.settled, shown) != shown)
        layOut();
}

void MatrixView::revealCell(Link cell) {
    const double words = layout_ && !frame_->sequent().words.empty() ? 70 : 0; // the headings are larger by them
    if (const Box box = layout_ ? layout_->boxOf(cell) : Box(); !box.empty())
        reveal({box.left - 70 - words, box.top - 45 - words, box.right + 20, box.bottom + 20});
}

std::optional<Figure> MatrixView::draw() {
    return layout_ ? layout_->figure(marks_, visibleBox()) : Figure();
}

void MatrixView::resizeEvent(QResizeEvent* event) {
    layOut();
    FigureView::resizeEvent(event);
}

/// The cell that an arrow key moves to. Up and Down run on from one matrix into the next.
std::optional<Link> MatrixView::cellFor(int key) const {
    const std::vector<Matrices::Block> blocks = layout_->blocks();
    std::vector<AtomId> rows;
    for (const Matrices::Block& block : blocks)
        rows.insert(rows.end(), block.rows.begin(), block.rows.end());
    const auto columnsOf = [&](AtomId row) -> const std::vector<AtomId>& {
        return std::ranges::find_if(blocks,
                                    [&](const auto& block) { return std::ranges::binary_search(block.rows, row); })
            ->columns;
    };
    if (rows.empty() || key < Qt::Key_Left || key > Qt::Key_Down)
        return std::nullopt;
    const auto cellAt = [&](std::ptrdiff_t row, std::ptrdiff_t column) {
        const AtomId atom = rows[std::clamp<std::ptrdiff_t>(row, 0, std::ssize(rows) - 1)];
        const auto& columns = columnsOf(atom);
        return Link::between(atom, columns[std::clamp<std::ptrdiff_t>(column, 0, std::ssize(columns) - 1)]);
    };
    if (!lastCell_ || layout_->boxOf(*lastCell_).empty())
        return cellAt(0, 0);
    const AtomId negative = frame_->negativeEnd(*lastCell_);
    const auto& columns = columnsOf(negative);
    const auto step = [&](int back, int on) { return key == back ? -1 : key == on ? 1 : 0; };
    return cellAt(std::ranges::find(rows, negative) - rows.begin() + step(Qt::Key_Up, Qt::Key_Down),
                  std::ranges::find(columns, lastCell_->other(negative)) - columns.begin() +
                      step(Qt::Key_Left, Qt::Key_Right));
}

void MatrixView::keyPressEvent(QKeyEvent* event) {
    const auto cell = cells_ && isPlain(*event) ? cellFor(event->key()) : std::nullopt;
    if (!cell) {
        FigureView::keyPressEvent(event);
        return;
    }
    moveCursorTo(Tag::cell(*cell));
    revealCell(*cell);
}

} // namespace lambent
