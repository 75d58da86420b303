#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/classical/step_buttons.h"
#include "app/workbench/document/open_document.h"
#include "core/figure/cut_figure.h"

namespace lambent {

class FigureView;
class MovingView;

/// A net with cuts, and its λ-term if it has one. Reducing a cut is an edit of the document, and so can be undone.
class CutPanel : public Panel {
    Q_OBJECT

public:
    /// Without `actions` the net can only be looked at, as the task of an exercise.
    CutPanel(OpenDocument& document, const Actions* actions);

    FigureView& view() const;
    std::string summary() const;
    void say(const Message& message) { strip_->setMessage(message); }
    void describeTo(ExportOptions& options) const override;

private:
    void addControls(const Actions& actions, QBoxLayout& column);
    void follow();
    void layOut();
    void present(std::optional<Heirs> motion = {});
    void showTerm();
    std::optional<std::size_t> cutOf(Tag tag) const;
    void goTo(std::size_t position);

    OpenDocument* document_;
    MovingView* view_;
    FigureView* term_;
    MessageStrip* strip_;
    std::optional<StepButtons> buttons_; // unset if the net can only be looked at

    Lettering lettering_;
    Cuts cuts_;
    std::optional<CutNet> net_; // `net_`, `state_` and `painter_` are unset while the document has no cuts
    std::optional<Reduction> state_;
    std::optional<CutPainter> painter_;
    std::size_t marked_ = 0; // the cut that the next step reduces
};

} // namespace lambent
