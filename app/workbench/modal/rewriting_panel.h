#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/nets/linker.h"
#include "core/net/rewriting.h"

class QListWidget;
class QSplitter;

namespace lambent {

class FigureView;

/// The tree of structures of a modal net, which grows as links are made. Once the net is whole, the user can
/// rewrite it by hand. While a link is refused, it shows the tree at which that link gets stuck.
class RewritingPanel : public Panel {
    Q_OBJECT

public:
    RewritingPanel(Analyser& analyser, Linker& linker, const Actions& actions);

    void describeTo(ExportOptions& options) const override;

protected:
    void showEvent(QShowEvent* /*event*/) override { follow(); }
    void resizeEvent(QResizeEvent* /*event*/) override;

private:
    void follow();
    void present();
    void draw();
    void make(int row);
    void choosePlace(int place);
    Message verdict() const;

    Analyser* analyser_;
    Linker* linker_;
    QSplitter* splitter_;
    FigureView* view_;
    QListWidget* offered_;
    MessageStrip* strip_;

    std::shared_ptr<const Frame> frame_;
    Links links_;
    std::optional<Reason> refusal_; // only one that has a tree
    std::vector<RewriteRule> rules_;
    std::vector<ModalTree> trees_; // the net's own and those after each step; none unless the net is whole
    std::vector<Move> moves_;      // by row of `offered_`
    std::string latest_;           // what the last step did
};

} // namespace lambent
