#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/nets/linker.h"

namespace lambent {

class CoachBar;

/// The guided first run. Each step ends when the user has done what it asks, on the live net.
class Tour : public Panel {
    Q_OBJECT

public:
    Tour(const Analyser& analyser, const Linker& linker, const Actions& actions);

    /// The document that the tour's steps refer to.
    static Document document();
    void start();
    /// Advances past the steps that are done. Call it whenever anything in the workspace has changed.
    void follow(bool derivationShown);

private:
    void end();
    bool isDone(bool derivationShown) const;

    const Analyser* analyser_;
    const Linker* linker_;
    CoachBar* bar_;
    std::shared_ptr<const Frame> frame_;
    int step_ = -1;
};

} // namespace lambent
