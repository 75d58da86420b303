#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/trees/result_finder.h"

class QLabel;
class QTreeWidget;

namespace lambent {

/// The readings, sentences or answers that a rulebook has found.
class ResultsPanel : public Panel {
    Q_OBJECT

public:
    ResultsPanel(ResultFinder& finder, const Actions& actions);

    std::vector<BackgroundJob*> jobs() override { return {&finder_->job()}; }

private:
    void fill();
    void markCurrent();

    ResultFinder* finder_;
    std::vector<Text> texts_;
    QTreeWidget* rows_;
    QLabel* remark_;
};

} // namespace lambent
