#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/document/open_document.h"
#include "core/session/proof_sequence.h"

namespace lambent {

class ProofList;

/// Lists the proofs a page at a time, and moves the document from one proof to another.
class ProofsPanel : public Panel {
    Q_OBJECT

public:
    explicit ProofsPanel(OpenDocument& document);

    /// next() and previous() wrap round at the ends. From a net that is not a proof, both go to the first proof.
    void next() { go(1, {}); }
    void previous() { go(-1, {}); }
    /// Asks the user for the number of a proof, and goes there.
    void askForProof();
    Order order() const { return proofs_.order; }
    void setOrder(Order order);

    ProofList& list() const { return *list_; }
    std::vector<BackgroundJob*> jobs() override { return {&pages_, &moves_}; }

private:
    void follow();
    void load(const std::optional<Count>& first);
    void go(int step, const Count& index);

    OpenDocument* document_;
    ProofList* list_;
    ProofSequence proofs_; // the sequence whose page is shown or is being loaded
    bool loaded_ = false;
    BackgroundJob pages_;
    BackgroundJob moves_;
};

} // namespace lambent
