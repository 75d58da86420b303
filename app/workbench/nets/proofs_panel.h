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
    /// Asks the user for the number of a proof, from 1. Nothing if none is given.
    std::optional<Count> askForNumber();
    void goTo(const Count& number) { go(0, number - 1); }
    /// For a sentence: the proofs get the numbers of their readings, and are listed in that order.
    void setNumbers(std::map<Links, Count> numbers);
    Order order() const { return proofs_.order; }
    /// The order for sequents. The proofs of a sentence are always listed as its readings are.
    void setOrder(Order order);

    ProofList& list() const { return *list_; }
    std::vector<BackgroundJob*> jobs() override { return {&pages_, &moves_}; }

protected:
    void showEvent(QShowEvent* /*event*/) override { markCurrent(); }

private:
    void markCurrent();
    void follow();
    void load(const std::optional<Count>& first);
    void go(int step, const Count& index);

    OpenDocument* document_;
    ProofList* list_;
    ProofSequence proofs_; // the sequence whose page is shown or is being loaded
    Order chosenOrder_ = Order::Quickest;
    std::map<Links, Count> numbers_;
    bool loaded_ = false;
    BackgroundJob pages_;
    BackgroundJob moves_;
};

} // namespace lambent
