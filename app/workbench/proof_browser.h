#pragma once

#include "app/workbench/lane.h"
#include "app/workbench/open_document.h"
#include "views/message_strip.h"
#include "views/proof_list.h"

namespace lambent {

/// Fills the list of proofs a page at a time, and moves the document from one proof to another.
class ProofBrowser : public QObject {
    Q_OBJECT

public:
    ProofBrowser(OpenDocument& document, ProofList& list);

    /// Both go round at the ends. From a net that is no proof, they go to the first.
    void next() { go(1, {}); }
    void previous() { go(-1, {}); }
    /// Counted from 0.
    void goTo(const Count& index) { go(0, index); }

    Order order() const { return order_; }
    void setOrder(Order order);

    std::array<Lane*, 2> lanes() { return {&pages_, &moves_}; }

signals:
    void said(const lambent::Message& message);

private:
    void follow();
    void load(const std::optional<Count>& first);
    void go(int step, const Count& index);

    OpenDocument* document_;
    ProofList* list_;
    std::shared_ptr<Subject> subject_; // of the page that is shown, or on its way
    Links base_;
    Order order_ = Order::Quickest;
    bool loaded_ = false;
    Lane pages_;
    Lane moves_;
};

} // namespace lambent
