#include "app/workbench/workspaces/tree_workspace.h"

#include "app/workbench/grammars/compiled_panel.h"
#include "app/workbench/steps/stepper_panel.h"
#include "app/workbench/trees/results_panel.h"
#include "app/workbench/trees/tree_panel.h"
#include "core/rules/questions.h"
#include "views/figure_view.h"
#include "views/paint/fonts.h"
#include "views/settings_bars.h"

#include <QClipboard>
#include <QGuiApplication>

namespace lambent {

TreeWorkspace::TreeWorkspace(OpenDocument& document, const Actions& actions)
    : Workspace(document, "trees"), finder_(document), settings_(new RuleSettingsBar),
      tree_(new TreePanel(finder_)) {
    setStage(tree_);
    addDock("panel.results", tr("Results"), new ResultsPanel(finder_, actions), 31);
    addDock("panel.steps", tr("Chart and steps"), new StepperPanel(document, actions, {}), 55);
    addDock("panel.compiled", tr("Compiled"), new CompiledPanel(document, actions), 60);

    const auto listed = [this] { return finder_.results() ? finder_.results()->items.size() : 0; };
    const auto copy = [this] {
        QGuiApplication::clipboard()->setText(qString(finder_.results()->items.at(finder_.selected()).plain));
    };
    handlers_.add("edit.copyTerm", copy, [listed] { return listed() > 0; });
    handlers_.add("results.previous", [this] { finder_.move(-1); }, [listed] { return listed() > 1; });
    handlers_.add("results.next", [this] { finder_.move(1); }, [listed] { return listed() > 1; });

    connect(&finder_, &ResultFinder::selectionChanged, this, &Workspace::changed);
    connect(settings_, &RuleSettingsBar::settingChosen, this,
            [this](const std::string& key, const std::string& value) {
                document_->edit(
                    withSetting(document_->session(), key, value, finder_.results().get(), finder_.selected()),
                    tr("Change of Setting"));
            });
}

TreeWorkspace::~TreeWorkspace() {
    deletePanels();
}

QWidget* TreeWorkspace::settings() const {
    return settings_;
}

InputPrompt TreeWorkspace::prompt() const {
    const Document& content = document_->content();
    return {qString(document_->session().rules()->prompt(questionOf(content))), tr("Press Enter to run this."),
            qString(content.note)};
}

void TreeWorkspace::say(const Message& message) {
    tree_->say(message);
}

void TreeWorkspace::showWhatApplies() {
    Workspace::showWhatApplies();
    settings_->present(document_->session().rules(), questionOf(document_->content()));
}

FigureView& TreeWorkspace::mainView() const {
    return tree_->view();
}

ExportOptions TreeWorkspace::figureInView() const {
    ExportOptions options{.figure = FigureKind::Tree, .result = finder_.selected()};
    describeFocusedPanel(options);
    return options;
}

} // namespace lambent
