#include "core/net/classical_criterion.h"

#include "core/net/balance.h"
#include "core/net/sequentialise.h"
#include "core/support/components.h"

namespace lambent {
namespace {

/// For each free atom, how many free atoms are joined to it by links and tensors alone, itself among them.
std::vector<int> freeAtomsAround(const Frame& frame, const Partners& partners) {
    Components parts(frame.nodeCount());
    for (NodeId node = 0; node < frame.nodeCount(); ++node)
        if (const NodeId parent = frame[node].parent; parent >= 0 && !frame[parent].isPar())
            parts.join(node, parent);
    for (AtomId atom = 1; atom <= frame.atomCount(); ++atom)
        if (partners[atom] != 0)
            parts.join(frame.nodeOf(atom), frame.nodeOf(partners[atom]));
    std::vector<int> byPart(static_cast<std::size_t>(frame.nodeCount()));
    for (AtomId atom = 1; atom <= frame.atomCount(); ++atom)
        byPart[parts.find(frame.nodeOf(atom))] += partners[atom] == 0 ? 1 : 0;
    std::vector<int> byAtom(partners.size());
    for (AtomId atom = 1; atom <= frame.atomCount(); ++atom)
        byAtom[atom] = byPart[parts.find(frame.nodeOf(atom))];
    return byAtom;
}

} // namespace

ClassicalCriterion::ClassicalCriterion(const Frame& frame, Calculus calculus)
    : frame_(&frame), calculus_(calculus),
      prefixes_(isPlanar(calculus) ? cancelledPrefixes(frame) : std::vector<int>()),
      partners_(static_cast<std::size_t>(frame.atomCount()) + 1) {}

void ClassicalCriterion::link(Link link) {
    links_.push_back(link);
    partners_[link.low] = link.high;
    partners_[link.high] = link.low;
    paths_.reset();
}

void ClassicalCriterion::undoTo(std::size_t count) {
    for (; links_.size() > count; links_.pop_back()) {
        partners_[links_.back().low] = partners_[links_.back().high] = 0;
        paths_.reset();
    }
}

const SwitchingPaths* ClassicalCriterion::paths(const Budget& budget) {
    if (!paths_) {
        budget.hold(SwitchingPaths::bytesFor(*frame_));
        if (std::optional<Assembly> assembly = assembleLoosely(*frame_, partners_))
            paths_.emplace(*frame_, partners_, std::move(*assembly));
    }
    return paths_ ? &*paths_ : nullptr;
}

std::optional<Link> ClassicalCriterion::crossedBy(Link link) const {
    const auto crossed = std::ranges::find_if(links_, [&](Link other) { return other.crosses(link); });
    return isPlanar(calculus_) && crossed != links_.end() ? std::optional(*crossed) : std::nullopt;
}

/// By atom, a number that two free atoms share if a link between them would cross no other.
std::vector<int> ClassicalCriterion::regions() const {
    std::vector<int> regions(partners_.size());
    for (AtomId atom = 1, around = 0; isPlanar(calculus_) && atom <= frame_->atomCount(); ++atom) {
        regions[atom] = around;
        around = partners_[atom] == 0 ? around : partners_[atom] > atom ? atom : regions[partners_[atom]];
    }
    return regions;
}

Choice ClassicalCriterion::choose(Budget& budget) {
    budget.spend(300 * static_cast<std::size_t>(frame_->nodeCount()) + SwitchingPaths::bytesFor(*frame_));
    const SwitchingPaths* const connected = paths(budget);
    const std::vector<int> region = regions();
    Choice best;
    for (AtomId atom = 1; atom <= frame_->atomCount() && (best.atom == 0 || best.partners.size() > 1); ++atom) {
        if (partners_[atom] != 0)
            continue;
        Choice choice{atom};
        for (AtomId other = 1; connected != nullptr && other <= frame_->atomCount(); ++other)
            if (const Link cell = Link::between(atom, other); partners_[other] == 0 && frame_->match(atom, other) &&
                                                              region[atom] == region[other] &&
                                                              enclosesPairs(cell) && !connected->connects(cell))
                choice.partners.push_back(other);
        if (best.atom == 0 || choice.partners.size() < best.partners.size())
            best = std::move(choice);
    }
    std::ranges::stable_sort(best.partners, {}, [&](AtomId other) { return std::abs(other - best.atom); });
    return best;
}

std::optional<Criterion::Fault> ClassicalCriterion::judge(const Budget& budget) {
    Checked checked = certifyOrStop(*frame_, calculus_, links_, budget);
    if (!std::holds_alternative<Proof>(checked))
        return Fault::NoNet;
    proof_ = std::get<Proof>(std::move(checked));
    return std::nullopt;
}

bool ClassicalCriterion::balances() {
    const Span all{1, frame_->atomCount()};
    return (hasMix(calculus_) || partsOfSwitchings(*frame_) == 1) &&
           (isPlanar(calculus_) ? uncancelled(*frame_, all).empty() : imbalances(*frame_, all).empty());
}

bool ClassicalCriterion::admitsLast() {
    return hasMix(calculus_) || !findClosedPart(*frame_, partners_);
}

bool ClassicalCriterion::closesPart(Link cell) {
    Partners with = partners_;
    with[cell.low] = cell.high;
    with[cell.high] = cell.low;
    return findClosedPart(*frame_, with).has_value();
}

void ClassicalCriterion::filter(Matrices& matrices, Budget& budget) {
    const bool roomy = SwitchingPaths::bytesFor(*frame_) <= Budget::defaultMemory;
    const SwitchingPaths* const connected = roomy ? paths(Budget()) : nullptr;
    const std::vector<int> region = regions();
    const bool uncrossed = std::ranges::all_of(
        links_, [&](Link link) { return !isPlanar(calculus_) || region[link.high] == link.low; });
    // A link can close a part only if it takes the last free atoms on both its sides.
    const std::vector<int> around = freeAtomsAround(*frame_, partners_);
    matrices.forEachCell([&](Link cell) {
        if (matrices.state(cell) != CellState::Open)
            return;
        const bool mayClose =
            !hasMix(calculus_) && connected != nullptr && around[cell.low] + around[cell.high] == 2;
        if (uncrossed ? region[cell.low] != region[cell.high] : crossedBy(cell).has_value())
            matrices.setState(cell, CellState::Crossing);
        else if (connected != nullptr && connected->connects(cell))
            matrices.setState(cell, CellState::Cyclic);
        else if (mayClose && budget.exhausted())
            matrices.setState(cell, CellState::Undecided);
        else if (mayClose && enclosesPairs(cell) && closesPart(cell))
            matrices.setState(cell, CellState::Disconnected);
    });
}

} // namespace lambent
