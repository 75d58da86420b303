#pragma once

#include "core/net/constraints.h"
#include "core/net/proof_criterion.h"

namespace lambent {

/// The criterion of a calculus, narrowed to the proofs that meet some constraints. It ignores settleForOne(), since
/// a constraint may tell interchangeable atoms apart.
class ConstrainedCriterion final : public Criterion {
public:
    /// The frame and the constraints must outlive the criterion.
    ConstrainedCriterion(const Frame& frame, Calculus calculus, const Constraints& constraints);

    const ProofStructure& structure() const override { return *frame_; }
    const Links& links() const override { return plain_->links(); }
    void link(Link link) override { plain_->link(link); }
    void undoTo(std::size_t count) override { plain_->undoTo(count); }

    Choice choose(Budget& budget) override { return plain_->choose(budget); }
    std::optional<Fault> judge(const Budget& budget) override;
    /// As ProofCriterion::takeProof().
    Proof takeProof() { return plain_->takeProof(); }

    bool balances() override { return plain_->balances(); }
    bool offers(Link link) override { return plain_->offers(link); }
    bool admitsLast() override;

private:
    const Frame* frame_;
    const Constraints* constraints_;
    std::unique_ptr<ProofCriterion> plain_;
    std::vector<PhraseTest> demanded_;
};

} // namespace lambent
