#pragma once

#include "core/net/chooser.h"
#include "core/net/proof_criterion.h"
#include "core/net/symmetry.h"

namespace lambent {

/// The criterion for every calculus with one goal. A linking is a proof of LP when its essential net has no bad
/// path (Moot, sections 2 to 4); a calculus that lacks commutativity adds planarity, and one that lacks empty
/// antecedents forbids a positive formula whose atoms are all linked among themselves. Brackets, labels and
/// postulates are left to the checker, which has the last word on every linking.
class LambekCriterion final : public ProofCriterion {
public:
    /// The frame must outlive the criterion.
    LambekCriterion(const Frame& frame, Calculus calculus) : calculus_(calculus), net_(frame, isPlanar(calculus)) {}

    const ProofStructure& structure() const override { return net_.frame(); }
    const Links& links() const override { return net_.links(); }
    void link(Link link) override { net_.link(link); }
    void undoTo(std::size_t count) override { net_.undoTo(count); }

    Choice choose(Budget& budget) override;
    std::optional<Fault> judge(const Budget& budget) override;

    bool balances() override;
    bool offers(Link link) override;
    bool admitsLast() override;
    void filter(Matrices& matrices, Budget& budget) override;
    void settleForOne() override;

private:
    Chooser& chooser();

    Calculus calculus_;
    PartialNet net_;
    std::optional<Chooser> chooser_; // made on first use, since filter() does not need it
    std::optional<Symmetry> symmetry_;
};

} // namespace lambent
