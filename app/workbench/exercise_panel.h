#pragma once

#include "app/workbench/analyser.h"
#include "app/workbench/panel.h"

#include <optional>

namespace lambent {

class CoachBar;

/// Sets the task of a document that is an exercise, and marks the answer. Until that is right, the engine keeps
/// what it knows to itself.
class ExercisePanel : public Panel {
    Q_OBJECT

public:
    ExercisePanel(OpenDocument& document, Analyser& analyser, const Commands& commands);

    /// Whether there is an exercise that is still to be solved.
    bool isOpen() const { return document_->content().exercise && !(marking_ && marking_->right); }

    bool owns(Command command) const override {
        return command >= Command::CheckAnswer && command <= Command::NextExercise;
    }
    bool can(Command command) const override;
    void perform(Command command) override;
    std::vector<Lane*> lanes() override { return {&lane_}; }

private:
    void follow();
    void present();
    void check();

    OpenDocument* document_;
    Analyser* analyser_;
    CoachBar* bar_;
    std::optional<Marking> marking_; // of the document as it stands
    Lane lane_;
};

} // namespace lambent
