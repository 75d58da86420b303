#include "app/workbench/nets/load_panel.h"

#include "core/figure/load_figure.h"
#include "views/controls.h"
#include "views/figure_view.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>

namespace lambent {

LoadPanel::LoadPanel(Analyser& analyser) : analyser_(&analyser), view_(new FigureView(tr("Processing load"))) {
    view_->setPlaceholder(tr("When the net is a proof, this shows how many links are open after each word."));
    view_->setFitRange(0.75, 1.1);
    newColumn(this)->addWidget(view_);
    setFocusProxy(view_);
    connect(&analyser, &Analyser::changed, this, &LoadPanel::follow);
}

void LoadPanel::follow() {
    const Analysis& analysis = analyser_->analysis();
    if (isVisible())
        view_->setFigure(analysis.proof && !analysis.frame().isClassical()
                             ? loadFigure(analysis.frame(), analysis.links(), measureText)
                             : Figure());
}

} // namespace lambent
