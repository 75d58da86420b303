#pragma once

#include "app/workbench/grammars/reading_finder.h"
#include "app/workbench/nets/linker.h"
#include "app/workbench/nets/settler.h"
#include "app/workbench/workspaces/workspace.h"

namespace lambent {

class ChoicesPanel;
class CriteriaPanel;
class DerivationPanel;
class ExercisePanel;
class NetPanel;
class NetSettingsBar;
class ProofsPanel;
class ReadingsPanel;
class StepperPanel;

/// The workspace of a sequent, or of a sentence under a type-logical lexicon. Its actions are in net_actions.cpp.
class NetWorkspace : public Workspace {
    Q_OBJECT

public:
    NetWorkspace(OpenDocument& document, const Actions& actions);
    ~NetWorkspace() override;

    const Analysis& analysis() const { return analyser_.analysis(); }

    bool suits(const Session& session) const override;
    QWidget* banner() const override { return banner_; }
    QWidget* settings() const override;
    InputPrompt prompt() const override;
    bool permits(const ActionRow& action) const override;
    std::string summary() const override { return summaryOf(analysis()); }
    std::optional<double> progress() const override;
    void say(const Message& message) override { linker_.say(message); }
    bool settled() const override { return !linker_.busy() && analyser_.current(); }
    bool isSpentLesson() const override;
    void takeUpRow() override;

private:
    void showWhatApplies() override;
    FigureView& mainView() const override;
    ExportOptions figureInView() const override;

    void connectPanels();
    void preview(const Links& links, const std::vector<NodeId>& nodes);
    void presentNet();

    void addEditHandlers();
    void addLinkHandlers();
    void chooseCalculus(Calculus calculus);
    void toggleNotation();
    void askForWords();
    void chooseEntry(int word);
    void copyTerm();
    void goToProof();

    Analyser analyser_;
    Linker linker_;
    Settler settler_;
    ReadingFinder finder_;

    QWidget* banner_;
    NetSettingsBar* settings_;
    NetPanel* net_;
    ChoicesPanel* choices_;
    ReadingsPanel* readings_;
    ProofsPanel* proofs_;
    StepperPanel* stepper_;
    DerivationPanel* derivation_;
    CriteriaPanel* criteria_;
    ExercisePanel* exercise_;
    bool hadSentence_ = false;
};

} // namespace lambent
