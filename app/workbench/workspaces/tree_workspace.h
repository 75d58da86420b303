#pragma once

#include "app/workbench/trees/result_finder.h"
#include "app/workbench/workspaces/workspace.h"

namespace lambent {

class RuleSettingsBar;
class TreePanel;

/// The workspace of a grammar or a program whose results are trees.
class TreeWorkspace : public Workspace {
    Q_OBJECT

public:
    TreeWorkspace(OpenDocument& document, const Actions& actions);
    ~TreeWorkspace() override;

    bool suits(const Session& session) const override { return session.rules() != nullptr; }
    QWidget* settings() const override;
    InputPrompt prompt() const override;
    std::string summary() const override { return finder_.summary(); }
    void say(const Message& message) override;

private:
    void showWhatApplies() override;
    FigureView& mainView() const override;
    ExportOptions figureInView() const override;

    ResultFinder finder_;
    RuleSettingsBar* settings_;
    TreePanel* tree_;
};

} // namespace lambent
