#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/nets/linker.h"
#include "app/workbench/nets/settler.h"

namespace lambent {

class NetView;

/// Demands and forbids phrases for the words that are selected in the net, and forbids the link that is pointed at.
/// It shows only menus.
class ConstraintTools : public Panel {
    Q_OBJECT

public:
    ConstraintTools(OpenDocument& document, Analyser& analyser, Linker& linker, Settler& settler, NetView& net);

    std::vector<BackgroundJob*> jobs() override { return {&counts_}; }

private:
    /// How many proofs are left if the words are a phrase, and if they are not.
    using PhraseCounts = std::array<std::optional<Count>, 2>;

    void countPhrase(Span words, QPoint place);
    void offerPhrase(Span words, const PhraseCounts& counts, QPoint place);
    void followAttention();
    void toggleForbidden();

    OpenDocument* document_;
    Analyser* analyser_;
    Linker* linker_;
    Settler* settler_;
    NetView* net_;
    // The link that was pointed at last is remembered, since the pointer has to leave it to reach a menu.
    std::shared_ptr<const Frame> frame_;
    std::optional<Link> link_;
    BackgroundJob counts_;
};

} // namespace lambent
