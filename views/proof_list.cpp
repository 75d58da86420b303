#include "views/proof_list.h"

#include "core/logic/term.h"
#include "core/support/text.h"
#include "views/controls.h"
#include "views/paint/fonts.h"
#include "views/typeset_list.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QToolButton>
#include <QTreeWidget>

namespace lambent {
ProofList::ProofList(QWidget* parent)
    : QWidget(parent), rows_(typesetList(tr("Proofs"), {tr("Proof"), tr("Weight"), tr("Term")}, terms_)),
      remark_(elidingLabel(Tone::Muted)), earlier_(flatButton("‹", tr("Earlier proofs"))),
      later_(flatButton("›", tr("Later proofs"))) {
    rows_->headerItem()->setToolTip(1, tr("The sum of the lengths of its links"));
    rows_->setMouseTracking(true);
    rows_->viewport()->installEventFilter(this);
    remark_->setMinimumHeight(later_->sizeHint().height());

    remark_->setAccessibleName(tr("About the proofs"));
    QBoxLayout* row = newRow();
    row->addWidget(remark_, 1);
    row->addWidget(earlier_);
    row->addWidget(later_);
    QBoxLayout* column = newColumn(this);
    column->addLayout(row);
    column->addWidget(rows_);
    setFocusProxy(rows_);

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
    terms_.clear();
    for (ProofPage::Entry& entry : page_.entries) {
        terms_.push_back(std::move(entry.term));
        addTypesetRow(*rows_->invisibleRootItem(),
                      {entry.number ? qString(withCommas(*entry.number)) : "–", QString::number(entry.weight)},
                      terms_, terms_.size() - 1);
    }
    rows_->headerItem()->setText(2, page_.classical ? tr("Links") : tr("Term"));
    rows_->setColumnHidden(1, false);
    fitColumns(*rows_, terms_);

    const bool paged = page_.more || !page_.first.isZero();
    QString text = qString(page_.remark);
    if (paged && !page_.entries.empty())
        text.prepend(
            tr("%1 to %2: ")
                .arg(qString(abridged(page_.first + 1)), qString(abridged(page_.first + page_.entries.size()))));
    remark_->setText(text);
    remark_->setToolTip(plainTip(text));
    earlier_->setVisible(paged);
    later_->setVisible(paged);
    earlier_->setEnabled(!page_.first.isZero());
    later_->setEnabled(page_.more);
}

void ProofList::setDifferences(const std::vector<std::string>& differences) {
    for (int row = 0; row < rows_->topLevelItemCount(); ++row)
        setCaption(*rows_->topLevelItem(row), differences.empty() ? QString() : qString(differences.at(row)));
    rows_->headerItem()->setText(2, page_.classical       ? tr("Links")
                                    : differences.empty() ? tr("Term")
                                                          : tr("Difference, and term"));
    rows_->setColumnHidden(1, !differences.empty() && width() < 70 * fontMetrics().averageCharWidth());
    rows_->doItemsLayout();
}

void ProofList::setCurrent(const Links& links) {
    const QSignalBlocker quiet(rows_);
    const auto entry = std::ranges::find(page_.entries, links, &ProofPage::Entry::links);
    rows_->setCurrentItem(rows_->topLevelItem(static_cast<int>(entry - page_.entries.begin())));
}

bool ProofList::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Leave)
        emit previewed({});
    if (event->type() == QEvent::Resize) // a difference may now need another number of lines
        QMetaObject::invokeMethod(rows_, &QTreeWidget::doItemsLayout, Qt::QueuedConnection);
    return QWidget::eventFilter(watched, event);
}

} // namespace lambent
