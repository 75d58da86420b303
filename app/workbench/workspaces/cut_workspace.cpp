#include "app/workbench/workspaces/cut_workspace.h"

#include "app/workbench/classical/cut_panel.h"
#include "app/workbench/learn/tour.h"
#include "core/support/text.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>

namespace lambent {

CutWorkspace::CutWorkspace(OpenDocument& document, const Actions& actions)
    : Workspace(document, "cuts"), banner_(new QWidget), settings_(new QWidget),
      cuts_(new CutPanel(document, &actions)) {
    setStage(cuts_);
    newColumn(banner_)->addWidget(addTour(actions));
    const auto openResult = [this] {
        Document result = document_->content();
        result.cuts.reset();
        result.note.clear();
        // Queued, since the edit replaces this workspace.
        QTimer::singleShot(0, document_,
                           [open = document_, result] { open->edit(result, tr("Removal of the Cuts")); });
    };
    handlers_.add("cut.result", openResult);
}

CutWorkspace::~CutWorkspace() {
    deletePanels();
}

InputPrompt CutWorkspace::prompt() const {
    const Document& content = document_->content();
    return {{},
            tr("Press Enter to replace the net with cuts by a new one, or Esc to keep it."),
            content.note.empty() ? tr("This is the conclusion, which no step changes.") : qString(content.note)};
}

std::string CutWorkspace::summary() const {
    return cuts_->summary();
}

void CutWorkspace::say(const Message& message) {
    cuts_->say(message);
}

FigureView& CutWorkspace::mainView() const {
    return cuts_->view();
}

ExportOptions CutWorkspace::figureInView() const {
    ExportOptions options;
    cuts_->describeTo(options);
    return options;
}

} // namespace lambent
