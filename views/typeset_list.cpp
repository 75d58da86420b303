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

int typeSize() {
    return static_cast<int>(16 * textScale());
}

class TypesetDelegate : public QStyledItemDelegate {
public:
    TypesetDelegate(const std::vector<Text>& texts, QObject* parent)
        : QStyledItemDelegate(parent), texts_(&texts) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        painter->save();
        painter->setClipRect(option.rect);
        painter->setPen(
            option.palette.color(index.parent().isValid() ? QPalette::PlaceholderText : QPalette::Text));
        paintText(*painter, texts_->at(index.siblingAtColumn(0).data(Qt::UserRole).toULongLong()), typeSize(),
                  {option.rect.left() + 8.0, option.rect.center().y() + 5 * textScale()}, option.widget->width());
        painter->restore();
    }

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
        return {0, typeSize() + 9};
    }

private:
    const std::vector<Text>* texts_;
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
