#include "app/workbench/trees/tree_panel.h"

#include "core/support/limits.h"
#include "core/support/text.h"
#include "views/figure_view.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>

namespace lambent {

TreePanel::TreePanel(ResultFinder& finder)
    : finder_(&finder), view_(new FigureView(tr("Tree"))), strip_(new MessageStrip(tr("About the tree"))) {
    view_->setFitRange(0.55, 1.15);
    QBoxLayout* column = newColumn(this);
    column->addWidget(view_, 1);
    column->addWidget(strip_);
    setFocusProxy(view_);

    connect(&finder, &ResultFinder::changed, this, &TreePanel::follow);
    connect(&finder, &ResultFinder::selectionChanged, this, &TreePanel::follow);
    connect(&job_, &BackgroundJob::slow, this, [this] { clear("Drawing the tree…"); });
    connect(&job_, &BackgroundJob::failed, this, &TreePanel::clear);
    follow();
}

void TreePanel::clear(const std::string& placeholder) {
    view_->setFigure({});
    view_->setPlaceholder(qString(placeholder));
}

void TreePanel::follow() {
    const auto results = finder_->results();
    const std::size_t index = finder_->selected();
    if (!results || results->items.empty()) {
        job_.drop();
        const std::string summary = finder_->summary();
        clear(results                       ? summary + "."
              : !finder_->problem().empty() ? finder_->problem()
              : summary.empty()             ? "Type in the line above and press Enter."
                                            : summary);
        say({results ? results->why : "", results && !results->why.empty() ? Tone::Blame : Tone::Muted});
        return;
    }
    say({std::to_string(index + 1) + ". " + shortened(toString(results->items[index].text), 400), Tone::Accent});
    job_.start([this, results, index](const BackgroundJob::Run& run) {
        Budget budget = run.budget(limits::secondsForPicture);
        run.post([this, figure = treesSideBySide(results->trees(index, budget), measureText)]() mutable {
            const Box box = figure.bounds();
            view_->setFigure(std::move(figure));
            view_->resumeFitting();
            view_->reveal(Box::around(box.north(), 200, 10));
        });
    });
}

} // namespace lambent
