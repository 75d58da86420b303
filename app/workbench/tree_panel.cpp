#include "app/workbench/tree_panel.h"

#include "core/support/limits.h"
#include "core/support/text.h"
#include "views/figure_view.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>

namespace lambent {

TreePanel::TreePanel(Inquiry& inquiry, const Commands& commands)
    : inquiry_(&inquiry), view_(new FigureView(tr("Tree"))), strip_(new MessageStrip(tr("About the tree"))) {
    using enum Command;
    view_->setFitRange(0.55, 1.15);
    QBoxLayout* row = newRow();
    addButtons(*row, commands, {Previous, Next});
    row->addStretch();
    addButtons(*row, commands, {ZoomOut, ZoomIn, Fit});
    QBoxLayout* column = newColumn(this);
    column->addLayout(row);
    column->addWidget(view_, 1);
    column->addWidget(strip_);
    setFocusProxy(view_);

    connect(&inquiry, &Inquiry::changed, this, &TreePanel::follow);
    connect(&inquiry, &Inquiry::selectionChanged, this, &TreePanel::follow);
    connect(&lane_, &Lane::slow, this, [this] { clear("Drawing the tree…"); });
    connect(&lane_, &Lane::failed, this, &TreePanel::clear);
    follow();
}

void TreePanel::clear(const std::string& placeholder) {
    view_->setFigure({});
    view_->setPlaceholder(qString(placeholder));
}

void TreePanel::follow() {
    const auto results = inquiry_->results();
    const std::size_t index = inquiry_->selected();
    if (!results || results->items.empty()) {
        lane_.drop();
        const std::string summary = inquiry_->summary();
        clear(results                        ? summary + "."
              : !inquiry_->problem().empty() ? inquiry_->problem()
              : summary.empty()              ? "Type in the line above and press Enter."
                                             : summary);
        say({results ? results->why : "", results && !results->why.empty() ? Tone::Blame : Tone::Muted});
        return;
    }
    say({std::to_string(index + 1) + ". " + shortened(toString(results->items[index].text), 400), Tone::Accent});
    lane_.run([this, results, index](const Lane::Job& job) {
        Budget budget = job.budget(limits::secondsForPicture);
        job.post([this, figure = treesSideBySide(results->trees(index, budget), measureText)]() mutable {
            const Box box = figure.bounds();
            view_->setFigure(std::move(figure));
            view_->resumeFitting();
            view_->reveal(Box::around(box.north(), 200, 10));
        });
    });
}

} // namespace lambent
