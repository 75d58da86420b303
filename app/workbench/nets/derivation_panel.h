#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/nets/analyser.h"
#include "core/export/options.h"

namespace lambent {

class DerivationView;

/// Once the net is a proof, shows its derivation in one of several styles, or its dependencies.
class DerivationPanel : public Panel {
    Q_OBJECT

public:
    DerivationPanel(Analyser& analyser, const Actions& actions);

    std::vector<BackgroundJob*> jobs() override { return {&job_}; }
    void describeTo(ExportOptions& options) const override;

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void addHandlers();
    void addStyle(FigureKind style);
    void startAfresh();
    void follow();
    void compose(std::optional<double> foldTo = {});
    void composeInLines();
    void clear(const QString& placeholder);
    void select(int node);

    Analyser* analyser_;
    DerivationView* view_;
    FigureKind style_ = FigureKind::Natural;
    Lettering lettering_;
    Folds folds_;
    int selected_ = -1;

    std::shared_ptr<NetProblem> problem_; // with the next three members: the proof that is shown, and its marks
    Links links_;
    Marks marks_;
    Links compared_;
    std::shared_ptr<const ProofTree> tree_;
    BackgroundJob job_;
};

} // namespace lambent
