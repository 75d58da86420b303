#pragma once

#include "app/workbench/linker.h"
#include "app/workbench/panel.h"

namespace lambent {

class NetView;

/// The menus above the net, and that of a right click in it: how much of it is drawn, and the author's marks.
class NetTools : public Panel {
    Q_OBJECT

public:
    NetTools(OpenDocument& document, Analyser& analyser, Linker& linker, NetView& net, const Commands& commands);

    bool owns(Command command) const override {
        return command >= Command::DetailToFit && command <= Command::ClearMarks;
    }
    bool can(Command command) const override;
    bool isOn(Command command) const override;
    void perform(Command command) override;
    void describeTo(ExportOptions& options) const override;

private:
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
    const Commands* commands_;
    // What was pointed at last, since the pointer has to leave the net to reach a menu.
    std::shared_ptr<Subject> subject_;
    Tag pointed_;
    std::optional<Link> refused_;
};

} // namespace lambent
