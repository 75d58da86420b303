#include "core/net/nearest_net.h"

#include "core/net/lamarche.h"
#include "core/net/lambek_criterion.h"
#include "core/net/search.h"
#include "core/support/limits.h"

#include <algorithm>

namespace lambent {
namespace {

/// The criterion of the modal calculus without the rewriting.
class ShapelessCriterion final : public Criterion {
public:
    ShapelessCriterion(const Frame& frame, const Links& guide)
        : frame_(&frame), whole_(frame, Calculus::Modal), guide_(partnersOf(guide, frame.atomCount())) {}

    const ProofStructure& structure() const override { return *frame_; }
    const Links& links() const override { return whole_.links(); }
    void link(Link link) override { whole_.link(link); }
    void undoTo(std::size_t count) override { whole_.undoTo(count); }
    /// The guide's partner comes first, and then those that have lost theirs, since taking one spoils no link.
    Choice choose(Budget& budget) override {
        Choice choice = whole_.choose(budget);
        const Partners partners = partnersOf(links(), frame_->atomCount());
        std::ranges::stable_sort(choice.partners, {}, [&](AtomId partner) {
            return guide_[partner] == choice.atom ? 0 : partners[guide_[partner]] != 0 ? 1 : 2;
        });
        return choice;
    }
    std::optional<Fault> judge(const Budget& /*budget*/) override {
        return findBadPath(*frame_, partnersOf(links(), frame_->atomCount())) ? std::optional(Fault::NoNet)
                                                                              : std::nullopt;
    }
    bool balances() override { return whole_.balances(); }
    bool offers(Link link) override { return whole_.offers(link); }
    bool admitsLast() override { return whole_.admitsLast(); }

private:
    const Frame* frame_;
    LambekCriterion whole_;
    Partners guide_;
};

} // namespace

std::optional<RewrittenNet> nearestNet(const Frame& frame, const Links& links, const Links& guide, Budget& budget) {
    ShapelessCriterion criterion(frame, guide);
    NetSearch search(criterion, links);
    std::optional<RewrittenNet> best;
    int nets = 0;
    for (; nets < limits::netsToBlame && search.next(budget); ++nets) {
        Rewriting rewriting = rewriteNet(frame, criterion.links(), budget);
        if (!best || rewriting.distance < best->rewriting.distance)
            best = {validated(frame, criterion.links()), std::move(rewriting)};
    }
    if (best)
        best->only = nets == 1;
    return best;
}

} // namespace lambent
