#include "app/workbench/trees/results_panel.h"

#include "core/support/text.h"
#include "views/controls.h"
#include "views/paint/fonts.h"
#include "views/typeset_list.h"

#include <QBoxLayout>
#include <QLabel>
#include <QTreeWidget>
#include <span>

namespace lambent {

ResultsPanel::ResultsPanel(ResultFinder& finder, const Actions& actions)
    : finder_(&finder), rows_(typesetList(tr("Results"), {{}, {}}, texts_)), remark_(elidingLabel(Tone::Muted)) {
    rows_->setHeaderHidden(true);
    remark_->setAccessibleName(tr("About the results"));
    QBoxLayout* row = newTitleRow();
    row->addWidget(remark_, 1);
    addButtons(*row, actions, {"results.more"});
    QBoxLayout* column = newColumn(this);
    column->addWidget(rows_, 1);
    setFocusProxy(rows_);

    connect(&finder, &ResultFinder::changed, this, &ResultsPanel::fill);
    connect(&finder, &ResultFinder::selectionChanged, this, &ResultsPanel::markCurrent);
    connect(rows_, &QTreeWidget::itemSelectionChanged, this, [this] {
        if (!rows_->selectedItems().empty())
            finder_->select(textIndexOf(*rows_->selectedItems().front()));
    });
    fill();
    handlers_.add("results.more", [this] { finder_->listMore(); }, [this] { return finder_->hasMore(); });
}

void ResultsPanel::fill() {
    const QSignalBlocker quiet(rows_);
    const auto& results = finder_->results();
    rows_->clear();
    texts_.clear();
    for (const Results::Item& item : results ? std::span(results->items) : std::span<const Results::Item>()) {
        texts_.push_back(item.text);
        addTypesetRow(*rows_->invisibleRootItem(), {QString("  %1  ").arg(texts_.size())}, texts_,
                      texts_.size() - 1);
    }
    fitColumns(*rows_, texts_);
    remark_->setText(
        qString(finder_->summary() +
                (finder_->hasMore() ? "; the first " + withCommas(texts_.size()) + " are listed" : "")));
    markCurrent();
    emit changed();
}

void ResultsPanel::markCurrent() {
    const QSignalBlocker quiet(rows_);
    rows_->setCurrentItem(rows_->topLevelItem(static_cast<int>(finder_->selected())));
}

} // namespace lambent
