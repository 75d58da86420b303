#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/nets/linker.h"

#include <QWidget>

namespace lambent {

class FigureView;
class MatrixView;
class NetPlanner;
class NetTools;
class NetView;

/// The net with its explanation. It also keeps the matrices up to date, which are a panel of their own.
class NetPanel : public Panel {
    Q_OBJECT

public:
    NetPanel(OpenDocument& document, Analyser& analyser, Linker& linker, const Actions& actions);

    /// Shows or hides, on the net, the variables that the chart's steps refer to.
    /// Whether a net with one goal is lettered as its classical net.
    bool isClassicalView() const;
    void showVariables(bool shown);
    NetView& net() const { return *net_; }
    MatrixView& matrices() const { return *matrices_; }
    NetTools& tools() const { return *tools_; }
    /// Whoever shows this panel must own it.
    Panel* matrixPanel() const { return matrixPanel_; }
    std::vector<BackgroundJob*> jobs() override { return {&graphs_}; }
    void describeTo(ExportOptions& options) const override;
    /// Lights up what another panel points at.
    void preview(Links links, std::vector<NodeId> nodes = {});
    /// Makes words stand out, until the next call or the next sequent.
    void setBands(std::vector<WordBand> bands);

private:
    void addHandlers();
    void setMode(FigureKind mode);
    void toggleLabels();
    void connectView(FigureView& view);
    void showAnalysis();
    void showMatrices();
    void layOutNet();
    void showNet();
    void showHighlight();
    void layOutGraph();
    void revealInOtherView(const FigureView& source);

    OpenDocument* document_;
    Analyser* analyser_;
    Linker* linker_;
    NetView* net_;
    MatrixView* matrices_;
    NetTools* tools_;
    Panel* matrixPanel_;
    MessageStrip* strip_;
    std::optional<bool> hidesSettled_;  // unless the user has chosen, the matrices of a long sentence do
    FigureKind mode_ = FigureKind::Net; // Net, Essential or Graph
    Lettering lettering_;
    std::shared_ptr<NetProblem> problem_; // the problem that `planner_` and `graphLayout_` belong to
    std::shared_ptr<const NetPlanner> planner_;
    std::shared_ptr<const NetLayout> graphLayout_;
    std::optional<Links> graphLinks_;
    Links previewLinks_;
    std::vector<NodeId> previewNodes_;
    std::vector<WordBand> bands_;
    BackgroundJob graphs_;
};

} // namespace lambent
