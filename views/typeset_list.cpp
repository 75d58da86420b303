#include "views/typeset_list.h"

#include "views/controls.h"
#include "views/paint/fonts.h"
#include "views/paint/painting.h"
#include "views/theme.h"

#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QTreeWidget>

namespace lambent {
namespace {

constexpr int captionRole = Qt::UserRole + 1;

int typeSize() {
    return static_cast<int>(16 * textScale());
}

class TypesetDelegate : public QStyledItemDelegate {
public:
    TypesetDelegate(const std::vector<Text>& texts, QTreeWidget* list)
        : QStyledItemDelegate(list), texts_(&texts), list_(list) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        const QModelIndex first = index.siblingAtColumn(0);
        const QRect rest = option.rect.adjusted(8, captionHeight(first), 0, 0);
        painter->save();
        painter->setClipRect(option.rect);
        painter->setPen(option.palette.color(QPalette::Text));
        if (rest.top() > option.rect.top())
            painter->drawText(
                QRect(rest.left(), option.rect.top() + 3, captionWidth(), captionHeight(first) - 3),
                Qt::TextWordWrap | Qt::AlignVCenter,
                option.fontMetrics.elidedText(first.data(captionRole).toString(), Qt::ElideRight,
                                              captionLines() == 1 ? captionWidth() : 7 * captionWidth() / 4));
        if (index.parent().isValid() || rest.top() > option.rect.top())
            painter->setPen(option.palette.color(QPalette::PlaceholderText));
        paintText(*painter, texts_->at(first.data(Qt::UserRole).toULongLong()), typeSize(),
                  {1.0 * rest.left(), rest.center().y() + 5 * textScale()}, option.widget->width());
        painter->restore();
    }

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const override {
        return {0, typeSize() + 9 + captionHeight(index.siblingAtColumn(0))};
    }

private:
    int captionWidth() const {
        return list_->viewport()->width() - list_->header()->sectionPosition(list_->columnCount() - 1) - 12;
    }
    int captionLines() const { return captionWidth() < 80 * list_->fontMetrics().averageCharWidth() ? 2 : 1; }
    int captionHeight(const QModelIndex& first) const {
        return first.data(captionRole).toString().isEmpty()
                   ? 0
                   : captionLines() * list_->fontMetrics().lineSpacing() + 4;
    }

    const std::vector<Text>* texts_;
    const QTreeWidget* list_;
};

} // namespace

QTreeWidget* typesetList(const QString& name, const QStringList& headings, const std::vector<Text>& texts) {
    auto* list = new QTreeWidget;
    list->setAccessibleName(name);
    list->setHeaderLabels(headings);
    list->setRootIsDecorated(false);
    list->setUniformRowHeights(true);
    list->setFrameShape(QFrame::NoFrame);
    list->setAllColumnsShowFocus(true);
    list->setItemDelegateForColumn(list->columnCount() - 1, new TypesetDelegate(texts, list));
    list->header()->setSectionsMovable(false);
    followFont(*list, [list, &texts] {
        if (list->topLevelItemCount() > 0)
            fitColumns(*list, texts);
    });
    return list;
}

QTreeWidgetItem* addTypesetRow(QTreeWidgetItem& parent, const QStringList& before, const std::vector<Text>& texts,
                               std::size_t index) {
    constexpr std::ptrdiff_t runsToSpeak = 60;
    auto* row = new QTreeWidgetItem(&parent, before);
    const auto last = static_cast<int>(before.size());
    for (int column = 0; column < last; ++column)
        row->setTextAlignment(column, Qt::AlignCenter);
    const Text& text = texts[index];
    row->setData(0, Qt::UserRole, static_cast<qulonglong>(index));
    row->setData(last, Qt::AccessibleTextRole,
                 qString(toString(Text(text.begin(), text.begin() + std::min(runsToSpeak, std::ssize(text))))));
    return row;
}

void setCaption(QTreeWidgetItem& row, const QString& caption) {
    row.setData(0, captionRole, caption);
    row.setData(0, Qt::AccessibleDescriptionRole, caption);
    row.setToolTip(row.treeWidget()->columnCount() - 1, caption.isEmpty() ? QString() : plainTip(caption));
}

QString captionOf(const QTreeWidgetItem& row) {
    return row.data(0, captionRole).toString();
}

std::size_t textIndexOf(const QTreeWidgetItem& row) {
    return row.data(0, Qt::UserRole).toULongLong();
}

void fitColumns(QTreeWidget& list, const std::vector<Text>& texts) {
    constexpr double widest = 30'000;
    const int last = list.columnCount() - 1;
    for (int column = 0; column < last; ++column)
        list.resizeColumnToContents(column);
    // Measure only the text with the most runs, which is about the longest. Measuring all would stall the window.
    const double needed =
        texts.empty() ? 0 : typeset(*std::ranges::max_element(texts, {}, &Text::size), typeSize(), measureText);
    list.header()->setStretchLastSection(false);
    list.setColumnWidth(last, static_cast<int>(std::min(1.1 * needed + 30, widest)));
    list.header()->setStretchLastSection(true);
}

} // namespace lambent
