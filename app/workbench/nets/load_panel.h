#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/nets/analyser.h"

namespace lambent {

class FigureView;

/// Once the net is a proof, plots the number of links that are open after each word.
class LoadPanel : public Panel {
public:
    explicit LoadPanel(Analyser& analyser);

    void describeTo(ExportOptions& options) const override { options.figure = FigureKind::Load; }

protected:
    void showEvent(QShowEvent* /*event*/) override { follow(); }

private:
    void follow();

    Analyser* analyser_;
    FigureView* view_;
};

} // namespace lambent
