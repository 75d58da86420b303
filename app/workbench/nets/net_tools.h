#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/nets/linker.h"

namespace lambent {

class NetView;

/// The actions of the menu Net, and the net's context menu. They set how much of the net is drawn, and edit the
/// author's marks. It shows only menus and dialogs.
class NetTools : public Panel {
    Q_OBJECT

public:
    NetTools(OpenDocument& document, Analyser& analyser, Linker& linker, NetView& net, const Actions& actions);

    void describeTo(ExportOptions& options) const override;

private:
    void addHandlers();
    void toggleWordDetail();
    bool canMark() const;
    bool hasNet() const;
    void followAttention();
    std::optional<Mark> targetOf(Tag tag) const;
    void showMenu(Tag tag, QPoint place);
    void edit(const Mark& target);
    void setDetail(const Mark& target, std::optional<Detail> detail);
    void put(const Mark& mark, const QString& action);
    void toggleRefusal();
    void toggleComparison();

    OpenDocument* document_;
    Analyser* analyser_;
    Linker* linker_;
    NetView* net_;
    const Actions* actions_;
    // What was pointed at last is remembered, since the pointer has to leave the net to reach a menu.
    std::shared_ptr<NetProblem> problem_;
    Tag pointed_;
    std::optional<Link> refused_;
};

} // namespace lambent
