#pragma once

#include "app/workbench/commands.h"
#include "app/workbench/linker.h"

#include <QWidget>

class QSplitter;

namespace lambent {

class FigureView;
class MatrixView;
class NetPlanner;
class NetTools;
class NetView;

/// The net with its buttons and its explanation, and the matrices beside it.
class NetPanel : public QWidget {
    Q_OBJECT

public:
    enum class Mode { Structure, Essential, Graph };

    NetPanel(OpenDocument& document, Analyser& analyser, Linker& linker, const Commands& commands);

    Mode mode() const { return mode_; }
    void setMode(Mode mode);
    /// Whether the frame has the labels that the chart speaks of.
    void showVariables(bool shown);
    void showLabels(bool shown);
    Lettering lettering() const { return lettering_; }
    NetView& net() const { return *net_; }
    MatrixView& matrices() const { return *matrices_; }
    NetTools& tools() const { return *tools_; }
    /// In percent of its width.
    void setShareOfMatrices(int share);
    Lane& lane() { return graphs_; }
    /// Lights up what another panel points at.
    void preview(Links links, std::vector<NodeId> nodes = {});

private:
    void connectView(FigureView& view);
    void showAnalysis();
    void layOutNet();
    void showNet();
    void showHighlight();
    void layOutGraph();
    void revealInOtherView(const FigureView& source);

    Analyser* analyser_;
    Linker* linker_;
    NetView* net_;
    MatrixView* matrices_;
    NetTools* tools_;
    QSplitter* splitter_;
    MessageStrip* strip_;
    bool userSplit_ = false; // the user has moved the splitter
    Mode mode_ = Mode::Structure;
    Lettering lettering_;
    std::shared_ptr<Subject> subject_; // that the layouts are of
    std::shared_ptr<const NetPlanner> planner_;
    std::shared_ptr<const NetLayout> graphLayout_;
    std::optional<Links> graphLinks_;
    Links previewLinks_;
    std::vector<NodeId> previewNodes_;
    Lane graphs_;
};

} // namespace lambent
