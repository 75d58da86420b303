#pragma once

#include "app/workbench/inquiry.h"
#include "app/workbench/panel.h"

class QLabel;
class QTreeWidget;

namespace lambent {

/// The readings, sentences or answers that a rulebook has found.
class ResultsPanel : public Panel {
    Q_OBJECT

public:
    ResultsPanel(Inquiry& inquiry, const Commands& commands);

    bool owns(Command command) const override { return command == Command::MoreResults; }
    bool can(Command /*command*/) const override { return inquiry_->hasMore(); }
    void perform(Command /*command*/) override { inquiry_->listMore(); }
    std::vector<Lane*> lanes() override { return {&inquiry_->lane()}; }

private:
    void fill();
    void markCurrent();

    Inquiry* inquiry_;
    std::vector<Text> texts_;
    QTreeWidget* rows_;
    QLabel* remark_;
};

} // namespace lambent
