#pragma once

#include "core/net/proof_criterion.h"
#include "core/net/switching_paths.h"

namespace lambent {

/// The criterion of the classical calculi (Danos and Regnier): no switching has a cycle and, unless there is mix,
/// every switching is connected. In CyMLL, links do not cross either.
class ClassicalCriterion final : public ProofCriterion {
public:
    /// The frame must outlive the criterion.
    ClassicalCriterion(const Frame& frame, Calculus calculus);

    const ProofStructure& structure() const override { return *frame_; }
    const Links& links() const override { return links_; }
    const Partners& partners() const { return partners_; }
    void link(Link link) override;
    void undoTo(std::size_t count) override;

    Choice choose(Budget& budget) override;
    std::optional<Fault> judge(const Budget& budget) override;

    bool balances() override;
    bool offers(Link link) override { return !crossedBy(link) && enclosesPairs(link); }
    bool admitsLast() override;
    void filter(Matrices& matrices, Budget& budget) override;

    /// In a planar calculus, a link that is made and that `link` crosses.
    std::optional<Link> crossedBy(Link link) const;
    /// False if the calculus is planar, and the atoms under the link cannot pair up without a crossing.
    bool enclosesPairs(Link link) const {
        return prefixes_.empty() || prefixes_[link.low] == prefixes_[link.high - 1];
    }
    /// The paths of the current links; null if those have a cycle already. Throws Stopped for want of memory.
    const SwitchingPaths* paths(const Budget& budget);

private:
    std::vector<int> regions() const;
    bool closesPart(Link cell);

    const Frame* frame_;
    Calculus calculus_;
    std::vector<int> prefixes_; // cancelledPrefixes(); empty unless the calculus is planar
    Links links_;
    Partners partners_;
    std::optional<SwitchingPaths> paths_; // dropped whenever the links change
};

} // namespace lambent
