#include "views/choice_list.h"

#include "views/controls.h"
#include "views/paint/painting.h"
#include "views/theme.h"

#include <QKeyEvent>
#include <QMenu>
#include <QPainter>
#include <QStyledItemDelegate>
#include <array>
#include <map>

namespace lambent {
namespace {

using RowKind = ChoiceList::Row::Kind;
constexpr int rowMargin = 10;

class ChoiceDelegate : public QStyledItemDelegate {
public:
    explicit ChoiceDelegate(ChoiceList& list) : QStyledItemDelegate(&list), list_(&list) {
        connect(list.model(), &QAbstractItemModel::modelReset, this, [this] { heights_.clear(); });
    }

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const override {
        const ChoiceList::Row& row = list_->rows().at(index.row());
        // The scroll bar's room is always left, so that no row changes its height when the bar appears.
        const int width =
            list_->maximumViewportSize().width() - list_->style()->pixelMetric(QStyle::PM_ScrollBarExtent);
        int& known = heights_[{width, unit(), index.row()}];
        if (known == 0) {
            const QFontMetrics metrics(fontOf(row));
            const QRect room = textRoom(row, {0, 0, width, 10'000});
            const bool isShort = 2 * row.text.size() * metrics.averageCharWidth() < room.width();
            known = (row.kind == RowKind::Given || isShort
                         ? metrics.height()
                         : metrics.boundingRect(room, Qt::TextWordWrap, row.text).height()) +
                    room.top() + 3;
        }
        return {0, known};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const ChoiceList::Row& row = list_->rows().at(index.row());
        const auto colour = [this](Ink ink) { return qColour(ink, paletteOf(*list_)); };
        const bool current = option.state.testFlag(QStyle::State_HasFocus);
        painter->save();
        if (current || (option.state.testFlag(QStyle::State_MouseOver) && row.kind != RowKind::Note))
            painter->fillRect(option.rect.adjusted(0, row.kind == RowKind::Question ? 4 : 0, 0, 0),
                              colour(current ? Ink::AccentWash : Ink::Wash));
        const QRect room = textRoom(row, option.rect);
        const QRect line(option.rect.left() + rowMargin, room.top(), option.rect.width() - 2 * rowMargin, unit());
        painter->setFont(list_->font());
        painter->setPen(colour(Ink::Muted));
        if (row.kind == RowKind::Given) {
            painter->drawText(line, Qt::AlignRight, "✕");
        } else {
            painter->setPen(colour(row.kind != RowKind::Question ? Ink::Accent : Ink::Muted));
            painter->drawText(line, Qt::AlignRight, (row.checked ? "✓ " : "") + row.aside);
        }
        if (const int digit = list_->digitOf(index.row()); digit > 0) {
            const QRectF cap(line.left() + 0.5, line.top() - 0.5, unit() + 1, unit() + 1);
            painter->setRenderHint(QPainter::Antialiasing);
            painter->setPen(colour(Ink::Faint));
            painter->drawRoundedRect(cap, 3, 3);
            painter->setPen(colour(Ink::Muted));
            painter->drawText(cap, Qt::AlignCenter, QString::number(digit));
        }
        painter->setFont(fontOf(row));
        painter->setPen(colour(row.kind == RowKind::Note ? Ink::Muted : Ink::Main));
        painter->drawText(room, Qt::TextWordWrap,
                          row.kind == RowKind::Given
                              ? list_->fontMetrics().elidedText(row.text, Qt::ElideRight, room.width())
                              : row.text);
        painter->restore();
    }

private:
    int unit() const { return list_->fontMetrics().height(); }

    QFont fontOf(const ChoiceList::Row& row) const {
        QFont font = list_->font();
        font.setBold(row.kind == RowKind::Question);
        return font;
    }

    QRect textRoom(const ChoiceList::Row& row, const QRect& whole) const {
        const int aside = row.kind == RowKind::Given ? unit()
                          : row.aside.isEmpty()
                              ? 0
                              : list_->fontMetrics().horizontalAdvance((row.checked ? "✓ " : "") + row.aside) + 8;
        return whole.adjusted(rowMargin + (row.kind == RowKind::Option ? unit() + 8 : 0),
                              row.kind == RowKind::Question || row.kind == RowKind::Note ? 7 : 3,
                              -rowMargin - aside, 0);
    }

    ChoiceList* list_;
    mutable std::map<std::array<int, 3>, int> heights_; // by width, size of type and row; wrapping text is slow
};

} // namespace

ChoiceList::ChoiceList(const QString& name, QWidget* parent) : QListWidget(parent) {
    setAccessibleName(name);
    setFrameShape(QFrame::NoFrame);
    setItemDelegate(new ChoiceDelegate(*this));
    setResizeMode(QListView::Adjust);
    setWordWrap(true);
    setSelectionMode(QAbstractItemView::NoSelection);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_Hover);
    connect(this, &QListWidget::clicked, this, [this](const QModelIndex& index) { emit chosen(index.row()); });
    connect(this, &QListWidget::entered, this, [this](const QModelIndex& index) { emit pointed(index.row()); });
    connect(this, &QListWidget::viewportEntered, this, [this] { emit pointed(-1); });
    connect(this, &QListWidget::currentRowChanged, this, [this](int row) {
        viewport()->update(); // the digits follow the cursor
        emit pointed(row);
    });
}

void ChoiceList::setRows(std::vector<Row> rows, int current) {
    const QSignalBlocker quiet(this);
    clear();
    rows_ = std::move(rows);
    for (const Row& row : rows_) {
        auto* item = new QListWidgetItem(row.aside.isEmpty() ? row.text : row.text + ", " + row.aside, this);
        if (row.kind == Row::Kind::Given)
            item->setToolTip(plainTip((row.aside.isEmpty() ? "" : row.aside + " – ") + row.text +
                                      tr(". Click to take it back.")));
    }
    setCurrentRow(current);
    if (current <= 0)
        scrollToTop();
}

int ChoiceList::questionOf(int row) const {
    while (row > 0 && rows_[row].kind == Row::Kind::Option)
        --row;
    return std::max(row, 0);
}

int ChoiceList::digitOf(int row) const {
    const int question = questionOf(row);
    return question == questionOf(currentRow()) && row - question <= 9 ? row - question : 0;
}

void ChoiceList::keyPressEvent(QKeyEvent* event) {
    const int key = event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier) ? 0 : event->key();
    if (key >= Qt::Key_1 && key <= Qt::Key_9) {
        if (const int row = questionOf(currentRow()) + key - Qt::Key_0; row < count() && digitOf(row) > 0)
            emit chosen(row);
    } else if (key == Qt::Key_Backspace) {
        emit backedOut();
    } else if (currentRow() >= 0 && (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space)) {
        emit chosen(currentRow());
    } else if (currentRow() >= 0 && key == Qt::Key_Delete) {
        emit rejected(currentRow());
    } else {
        QListWidget::keyPressEvent(event);
    }
}

void ChoiceList::contextMenuEvent(QContextMenuEvent* event) {
    const QPersistentModelIndex index =
        event->reason() == QContextMenuEvent::Keyboard ? currentIndex() : indexAt(event->pos());
    if (!index.isValid() || rows_[index.row()].kind != Row::Kind::Option || !rows_[index.row()].refusable)
        return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Rule This Out\tDel"), this, [this, index] {
        if (index.isValid())
            emit rejected(index.row());
    });
    menu->popup(event->globalPos());
}

void ChoiceList::focusInEvent(QFocusEvent* event) {
    QListWidget::focusInEvent(event);
    emit pointed(currentRow());
}

void ChoiceList::focusOutEvent(QFocusEvent* event) {
    QListWidget::focusOutEvent(event);
    emit pointed(-1);
}

bool ChoiceList::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Leave)
        emit pointed(-1);
    // The second click of a double click would land on an option of the next question.
    return event->type() == QEvent::MouseButtonDblClick || QListWidget::viewportEvent(event);
}

} // namespace lambent
