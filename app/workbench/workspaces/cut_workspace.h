#pragma once

#include "app/workbench/workspaces/workspace.h"

namespace lambent {

class CutPanel;

/// The workspace of a net with cuts. In an exercise, such a net is only the task, and NetWorkspace has it.
class CutWorkspace : public Workspace {
    Q_OBJECT

public:
    CutWorkspace(OpenDocument& document, const Actions& actions);
    ~CutWorkspace() override;

    static bool isFor(const Session& session) { return session.document().cuts && !session.document().exercise; }

    bool suits(const Session& session) const override { return isFor(session); }
    QWidget* banner() const override { return banner_; }
    QWidget* settings() const override { return settings_; }
    InputPrompt prompt() const override;
    std::string summary() const override;
    void say(const Message& message) override;

private:
    FigureView& mainView() const override;
    ExportOptions figureInView() const override;

    QWidget* banner_;
    QWidget* settings_; // there are none
    CutPanel* cuts_;
};

} // namespace lambent
