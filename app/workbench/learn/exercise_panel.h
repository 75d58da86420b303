#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/nets/analyser.h"

#include <optional>

namespace lambent {

class CoachBar;

/// Shows the task of a document that is an exercise, and marks the answer. Until the answer is right, what the
/// engine knows stays hidden.
class ExercisePanel : public Panel {
    Q_OBJECT

public:
    ExercisePanel(OpenDocument& document, Analyser& analyser, const Actions& actions);

    /// Whether there is an exercise that is still to be solved.
    bool isOpen() const { return document_->content().exercise && !(marking_ && marking_->right); }

    std::vector<BackgroundJob*> jobs() override { return {&job_}; }

private:
    void follow();
    void present();
    void check(bool claimsNoProof);

    OpenDocument* document_;
    Analyser* analyser_;
    CoachBar* bar_;
    std::optional<Marking> marking_; // the verdict on the document as it stands; any edit resets it
    BackgroundJob job_;
};

} // namespace lambent
