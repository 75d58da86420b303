#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/classical/step_buttons.h"
#include "app/workbench/document/open_document.h"
#include "core/engines/criteria/net_walk.h"

namespace lambent {

class MovingView;

/// Shows a criterion at work on the document's links, whether they are right or not; or their sequentialisation; or
/// how the sequent becomes one-sided.
class CriteriaPanel : public Panel {
    Q_OBJECT

public:
    CriteriaPanel(OpenDocument& document, const Actions& actions);

    void describeTo(ExportOptions& options) const override;
    /// Whether a net with one goal is lettered as a classical one.
    void setClassical(bool classical);

protected:
    void showEvent(QShowEvent* /*event*/) override { follow(); }
    void hideEvent(QHideEvent* /*event*/) override { buttons_.pause(); }

private:
    void follow();
    void begin(WalkChoices choices, std::size_t position, bool smoothly);
    void layOut();
    void goTo(std::size_t position, bool smoothly);
    void click(Tag tag);

    OpenDocument* document_;
    MovingView* view_;
    MessageStrip* strip_;
    QLabel* counter_;
    StepButtons buttons_;

    FigureKind kind_ = FigureKind::Switching;
    Lettering lettering_;
    std::shared_ptr<NetProblem> problem_; // `problem_` and `links_` are what the walk is of
    Links links_;
    WalkChoices choices_;
    std::unique_ptr<const NetWalk> walk_; // null if there is none to show
    NetWalk::Setting setting_;
    Box extent_;
    std::size_t position_ = 0;
};

} // namespace lambent
