#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/trees/result_finder.h"
#include "views/message_strip.h"

#include <QWidget>

namespace lambent {

class FigureView;

/// Shows the trees of the selected result, in the place where a lexicon's tab has its net.
class TreePanel : public Panel {
    Q_OBJECT

public:
    explicit TreePanel(ResultFinder& finder);

    FigureView& view() const { return *view_; }
    std::vector<BackgroundJob*> jobs() override { return {&job_}; }
    /// Shows a message until another result is selected.
    void say(const Message& message) { strip_->setMessage(message); }

private:
    void follow();
    void clear(const std::string& placeholder);

    ResultFinder* finder_;
    FigureView* view_;
    MessageStrip* strip_;
    BackgroundJob job_;
};

} // namespace lambent
