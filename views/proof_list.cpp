#include "views/proof_list.h"

#include "core/support/text.h"
#include "views/controls.h"
#include "views/paint/fonts.h"
#include "views/paint/painting.h"

#include <QBoxLayout>
#include <QEvent>
#include <QHeaderView>
#include <QLabel>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QToolButton>
#include <QTreeWidget>

namespace lambent {
namespace {

enum Column { NumberColumn, WeightColumn, TermColumn };
constexpr int termSize = 16;
constexpr double widestTerm = 30'000;

/// Sets the terms in the type of the figures.
class TermDelegate : public QStyledItemDelegate {
public:
    TermDelegate(const ProofPage& page, QObject* parent) : QStyledItemDelegate(parent), page_(&page) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        painter->save();
        painter->setClipRect(option.rect);
        painter->setPen(option.palette.color(QPalette::Text));
        paintText(*painter, page_->entries[index.row()].term, termSize,
                  {option.rect.left() + 8.0, option.rect.center().y() + 5.0}, option.widget->width());
        painter->restore();
    }

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
        return {0, 25};
    }

private:
    const ProofPage* page_;
};

} // namespace

ProofList::ProofList(QWidget* parent)
    : QWidget(parent), rows_(new QTreeWidget), caption_(new QWidget(this)), remark_(plainLabel(Tone::Muted)),
      earlier_(flatButton(tr("‹ Earlier"), tr("Earlier proofs"))),
      later_(flatButton(tr("Later ›"), tr("Later proofs"))) {
    rows_->setAccessibleName(tr("Proofs"));
    rows_->setHeaderLabels({tr("Proof"), tr("Weight"), tr("Term")});
    rows_->headerItem()->setToolTip(WeightColumn, tr("The sum of the lengths of its links"));
    rows_->setRootIsDecorated(false);
    rows_->setUniformRowHeights(true);
    rows_->setFrameShape(QFrame::NoFrame);
    rows_->setMouseTracking(true);
    rows_->setAllColumnsShowFocus(true);
    rows_->setItemDelegateForColumn(TermColumn, new TermDelegate(page_, this));
    rows_->header()->setSectionsMovable(false);
    rows_->viewport()->installEventFilter(this);
    remark_->setMinimumHeight(later_->sizeHint().height());

    QBoxLayout* row = newRow(caption_);
    row->setContentsMargins(0, 0, 10, 0);
    row->addWidget(remark_, 1);
    row->addWidget(earlier_);
    row->addWidget(later_);
    newColumn(this)->addWidget(rows_);

    const auto linksOf = [this](QTreeWidgetItem* item) {
        return page_.entries[rows_->indexOfTopLevelItem(item)].links;
    };
    connect(rows_, &QTreeWidget::itemSelectionChanged, this, [this, linksOf] {
        if (!rows_->selectedItems().empty())
            emit chosen(linksOf(rows_->selectedItems().front()));
    });
    connect(rows_, &QTreeWidget::itemEntered, this,
            [this, linksOf](QTreeWidgetItem* item) { emit previewed(linksOf(item)); });
    connect(rows_, &QTreeWidget::viewportEntered, this, [this] { emit previewed({}); });
    connect(earlier_, &QToolButton::clicked, this, [this] { emit pageWanted(page_.first - ProofPage::size); });
    connect(later_, &QToolButton::clicked, this, [this] { emit pageWanted(page_.first + ProofPage::size); });
    setPage({});
}

void ProofList::setPage(ProofPage page) {
    const QSignalBlocker quiet(rows_);
    rows_->clear();
    page_ = std::move(page);
    Count number = page_.first;
    for (const ProofPage::Entry& entry : page_.entries) {
        auto* item = new QTreeWidgetItem(rows_, {qString(withCommas(number += 1)), QString::number(entry.weight)});
        item->setTextAlignment(NumberColumn, Qt::AlignCenter);
        item->setTextAlignment(WeightColumn, Qt::AlignCenter);
        constexpr std::ptrdiff_t runsToSpeak = 60;
        const Text start(entry.term.begin(), entry.term.begin() + std::min(runsToSpeak, std::ssize(entry.term)));
        item->setData(TermColumn, Qt::AccessibleTextRole, qString(toString(start)));
    }
    rows_->resizeColumnToContents(NumberColumn);
    rows_->resizeColumnToContents(WeightColumn);
    // The terms of one sequent are all about as long.
    const double needed = page_.entries.empty() ? 0 : typeset(page_.entries.front().term, termSize, measureText);
    rows_->header()->setStretchLastSection(false);
    rows_->setColumnWidth(TermColumn, static_cast<int>(std::min(1.05 * needed + 30, widestTerm)));
    rows_->header()->setStretchLastSection(true);

    const bool paged = page_.more || !page_.first.isZero();
    QString text = qString(page_.remark);
    if (paged && !page_.entries.empty())
        text += tr(" Showing %1 to %2.").arg(qString(abridged(page_.first + 1)), qString(abridged(number)));
    remark_->setText(text);
    earlier_->setVisible(paged);
    later_->setVisible(paged);
    earlier_->setEnabled(!page_.first.isZero());
    later_->setEnabled(page_.more);
}

void ProofList::setCurrent(const Links& links) {
    const QSignalBlocker quiet(rows_);
    const auto entry = std::ranges::find(page_.entries, links, &ProofPage::Entry::links);
    rows_->setCurrentItem(rows_->topLevelItem(static_cast<int>(entry - page_.entries.begin())));
}

bool ProofList::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Leave)
        emit previewed({});
    return QWidget::eventFilter(watched, event);
}

} // namespace lambent
