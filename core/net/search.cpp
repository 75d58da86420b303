#include "core/net/search.h"

#include "core/support/assertion.h"

#include <algorithm>
#include <random>

namespace lambent {

NetSearch::NetSearch(Criterion& criterion, const Links& given, Trace* trace)
    : criterion_(&criterion), trace_(trace), given_(given.size()), arrived_(criterion.balances()) {
    LAMBENT_ASSERT(criterion.links().empty());
    for (const Link link : given) {
        arrived_ = arrived_ && criterion.offers(link);
        if (arrived_) {
            criterion.link(link);
            arrived_ = criterion.admitsLast();
        }
    }
}

void NetSearch::settleForOne(unsigned seed) {
    criterion_->settleForOne();
    random_ = seed;
}

int NetSearch::record(Step::Outcome outcome, int event, Span span, std::size_t depth) {
    if (!trace_)
        return -1;
    const int index = static_cast<int>(trace_->size());
    const int before = depth > 0 ? levels_[depth - 1].step : -1;
    trace_->add({Step::Action::Link, outcome, static_cast<std::uint16_t>(event), span, {before, -1}, index});
    return index;
}

bool NetSearch::next(Budget& budget) {
    // Stopped is thrown only before a step changes anything, so the search can be resumed.
    while (arrived_ || !levels_.empty()) {
        budget.spend(64);
        if (!arrived_) {
            advance();
        } else if (criterion_->complete()) {
            budget.spend(40 * (2 * criterion_->links().size() + 1));
            if (judge(budget))
                return true;
        } else {
            branch(budget);
        }
    }
    return false;
}

/// Opens a level for the atom that the criterion chooses, or records a dead end if the atom has no partner.
void NetSearch::branch(Budget& budget) {
    LAMBENT_ASSERT(criterion_->links().size() == given_ + levels_.size());
    Choice choice = criterion_->choose(budget);
    arrived_ = false;
    if (random_ != 0)
        std::ranges::shuffle(choice.partners, std::minstd_rand(random_ = random_ * 6364136223846793005U + 1));
    if (!choice.partners.empty()) {
        levels_.push_back({std::move(choice)});
        return;
    }
    const Event event = choice.byMatching ? NoMatching : choice.byConnectedness ? NoConnectedPartner : NoPartner;
    record(Step::Outcome::Failed, event, {choice.atom, choice.atom}, levels_.size());
}

/// Tries the next partner of the deepest level, or leaves that level.
void NetSearch::advance() {
    Level& level = levels_.back();
    const std::size_t depth = levels_.size() - 1;
    criterion_->undoTo(given_ + depth);
    if (level.tried == level.choice.partners.size()) {
        levels_.pop_back();
        return;
    }
    const Link link = Link::between(level.choice.atom, level.choice.partners[level.tried++]);
    criterion_->link(link);
    arrived_ = criterion_->admitsLast();
    const Event made = level.choice.partners.size() == 1 ? Forced : Chosen;
    level.step = arrived_ ? record(Step::Outcome::Added, made, {link.low, link.high}, depth)
                          : record(Step::Outcome::Failed, NotAdmitted, {link.low, link.high}, depth);
}

bool NetSearch::judge(const Budget& budget) {
    const std::optional<Criterion::Fault> fault = criterion_->judge(budget);
    arrived_ = false;
    record(fault ? Step::Outcome::Failed : Step::Outcome::Proved,
           fault ? Rejected + static_cast<int>(*fault) : Accepted, {1, criterion_->structure().atomCount()},
           levels_.size());
    return !fault;
}

} // namespace lambent
