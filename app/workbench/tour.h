#pragma once

#include "app/workbench/linker.h"
#include "app/workbench/panel.h"

namespace lambent {

class CoachBar;

/// The guided first run. Each step ends when the user has done what it asks, on the live net.
class Tour : public Panel {
    Q_OBJECT

public:
    Tour(const Analyser& analyser, const Linker& linker, const Commands& commands);

    /// The document that its steps speak of.
    static Document document();
    void start();
    /// Call it whenever anything on the page has changed.
    void follow(bool derivationShown);

    bool owns(Command command) const override { return command == Command::EndTour; }
    bool can(Command /*command*/) const override { return step_ >= 0; }
    void perform(Command command) override;

private:
    bool isDone(bool derivationShown) const;

    const Analyser* analyser_;
    const Linker* linker_;
    CoachBar* bar_;
    std::shared_ptr<const Frame> frame_;
    int step_ = -1;
};

} // namespace lambent
