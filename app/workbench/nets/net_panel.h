#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/nets/linker.h"

#include <QWidget>

class QSplitter;

namespace lambent {

class FigureView;
class MatrixView;
class NetPlanner;
class NetTools;
class NetView;

/// The net with its buttons and its explanation, and the matrices beside it.
class NetPanel : public Panel {
    Q_OBJECT

public:
    NetPanel(OpenDocument& document, Analyser& analyser, Linker& linker, const Actions& actions);

    /// Shows or hides, on the net, the variables that the chart's steps refer to.
    void showVariables(bool shown);
    NetView& net() const { return *net_; }
    MatrixView& matrices() const { return *matrices_; }
    NetTools& tools() const { return *tools_; }
    /// Gives the matrices `share` percent of the panel's width, unless the user has moved the splitter.
    void setShareOfMatrices(int share);
    std::vector<BackgroundJob*> jobs() override { return {&graphs_}; }
    void describeTo(ExportOptions& options) const override;
    /// Lights up what another panel points at.
    void preview(Links links, std::vector<NodeId> nodes = {});

private:
    void addHandlers();
    void setMode(FigureKind mode);
    void toggleLabels();
    void connectView(FigureView& view);
    void showAnalysis();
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
    QSplitter* splitter_;
    MessageStrip* strip_;
    bool userSplit_ = false;            // the user has moved the splitter
    FigureKind mode_ = FigureKind::Net; // Net, Essential or Graph
    Lettering lettering_;
    std::shared_ptr<NetProblem> problem_; // the problem that `planner_` and `graphLayout_` belong to
    std::shared_ptr<const NetPlanner> planner_;
    std::shared_ptr<const NetLayout> graphLayout_;
    std::optional<Links> graphLinks_;
    Links previewLinks_;
    std::vector<NodeId> previewNodes_;
    BackgroundJob graphs_;
};

} // namespace lambent
