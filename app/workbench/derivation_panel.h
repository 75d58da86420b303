#pragma once

#include "app/workbench/analyser.h"
#include "app/workbench/panel.h"
#include "core/export/options.h"

namespace lambent {

class DerivationView;

/// The derivation of the net, once that is a proof, in one of several styles, or its dependencies.
class DerivationPanel : public Panel {
    Q_OBJECT

public:
    DerivationPanel(Analyser& analyser, const Commands& commands);

    bool owns(Command command) const override {
        return command >= Command::SequentStyle && command <= Command::UnfoldAll;
    }
    bool can(Command command) const override;
    bool isOn(Command command) const override;
    void perform(Command command) override;
    std::vector<Lane*> lanes() override { return {&lane_}; }
    void describeTo(ExportOptions& options) const override;

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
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

    std::shared_ptr<Subject> subject_; // with links_: the proof that is shown
    Links links_;
    Marks marks_;
    Links compared_;
    std::shared_ptr<const ProofTree> tree_;
    Lane lane_;
};

} // namespace lambent
