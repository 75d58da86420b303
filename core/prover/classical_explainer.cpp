#include "core/prover/classical_explainer.h"

#include "core/support/text.h"

#include <algorithm>

namespace lambent {
namespace {

constexpr std::string_view noWayToLink = "No way of linking the remaining atoms gives a proof.";

Reason reasonOfSwitching(const Frame& frame, Calculus calculus, const Partners& partners, Switching switching) {
    const bool cyclic = !switching.cycle.empty();
    Reason reason{cyclic ? Reason::Kind::Cycle : Reason::Kind::CutOff};
    std::vector<std::string> leaves;
    for (const NodeId node : cyclic ? std::span(switching.cycle).subspan(1) : std::span(switching.cutOff)) {
        if (!frame[node].isLeaf())
            continue;
        reason.nodes.push_back(node);
        leaves.push_back(frame.describe(node));
        if (const AtomId atom = frame[node].atoms.first; frame[node].isAtom() && partners[atom] > atom)
            reason.links.push_back({atom, partners[atom]});
    }
    reason.text = cyclic ? "A switching has a cycle through " + listed(leaves) +
                               ". In a proof, the two sides of a tensor share nothing."
                         : "A switching leaves " + listed(leaves) + " apart from the rest. That needs mix, which " +
                               std::string(nameOf(calculus)) + " lacks.";
    if (cyclic)
        switching.cutOff.clear();
    reason.switching = std::move(switching);
    return reason;
}

} // namespace

std::optional<Reason> ClassicalExplainer::crossingAmong(const Links& links) const {
    for (auto link = links.rbegin(); isPlanar(calculus_) && link != links.rend(); ++link)
        for (auto earlier = link + 1; earlier != links.rend(); ++earlier)
            if (link->crosses(*earlier))
                return reasons::crossing(*frame_, calculus_, *link, *earlier);
    return std::nullopt;
}

/// What is wrong with the sequent, whatever the links.
std::optional<Reason> ClassicalExplainer::faultOfCounts() const {
    const Span all{1, frame_->atomCount()};
    if (const auto odd = imbalances(*frame_, all); !odd.empty())
        return reasons::unbalanced(*frame_, odd);
    if (const int parts = partsOfSwitchings(*frame_); parts != 1 && !hasMix(calculus_)) {
        const auto tensors = static_cast<int>(
            std::ranges::count(frame_->sequent().formulas, Connective::Product, &Formula::connective));
        const bool units = parts + tensors > frame_->atomCount() / 2;
        return Reason{
            .kind = Reason::Kind::Unbalanced,
            .text = "A proof has one axiom more than it has tensors, but here there would be " +
                    counted(parts + tensors, "axiom") + (units ? " (counting each 1)" : "") + " and " +
                    counted(tensors, "tensor") + ". So a switching would " +
                    (parts < 1 ? "have a cycle, or a ⊥ with nowhere to jump." : "fall apart, which needs mix.")};
    }
    if (isPlanar(calculus_) && !uncancelled(*frame_, all).empty())
        return reasons::unpairable(*frame_, calculus_, std::nullopt);
    return std::nullopt;
}

std::optional<Reason> ClassicalExplainer::faultOf(const Links& links) const {
    if (auto reason = crossingAmong(links))
        return reason;
    if (auto switching = findClassicalFault(*frame_, links, calculus_))
        return reasonOfSwitching(*frame_, calculus_, partnersOf(links, frame_->atomCount()), std::move(*switching));
    if (auto reason = faultOfCounts())
        return reason;
    const ClassicalCriterion net(*frame_, calculus_);
    for (const Link link : links)
        if (!net.enclosesPairs(link))
            return reasons::unpairable(*frame_, calculus_, link);
    return std::nullopt;
}

std::optional<Reason> ClassicalExplainer::fault() {
    if (!fault_)
        fault_ = faultOf(links_);
    return *fault_;
}

Reason ClassicalExplainer::whyNoProof(Budget& budget) {
    if (auto reason = fault())
        return *reason;
    return whyStuck(links_, budget);
}

Reason ClassicalExplainer::whyExcluded(Link cell, CellState state, Budget& budget) {
    const Partners before = partnersOf(links_, frame_->atomCount());
    if (state == CellState::Taken)
        return reasons::taken(*frame_, before, cell);
    if (state == CellState::Forbidden)
        return reasons::forbidden(*frame_, cell);
    Links with = links_;
    with.push_back(cell);
    if (state == CellState::Cyclic) {
        if (!paths_)
            paths_.emplace(*frame_, before, assembleLoosely(*frame_, before).value());
        const Partners after = partnersOf(with, frame_->atomCount());
        return reasonOfSwitching(*frame_, calculus_, after,
                                 switchingOf(*frame_, after, paths_->droppedToConnect(cell)));
    }
    std::optional<Reason> reason = state == CellState::Dead ? fault() : std::nullopt;
    if (!reason)
        reason = faultOf(with);
    if (!reason)
        reason = whyStuck(with, budget);
    if (std::ranges::count(reason->links, cell) == 0)
        reason->links.push_back(cell);
    return *reason;
}

/// For links that are in no proof, and show no fault by themselves.
Reason ClassicalExplainer::whyStuck(const Links& links, Budget& budget) const {
    if (auto reason = objector_ ? objector_(links, budget) : std::nullopt)
        return *reason;
    ClassicalCriterion net(*frame_, calculus_);
    for (const Link link : links)
        net.link(link);
    try {
        budget.check();
        Reason reason = deadEnd(net, budget);
        const Links forced(net.links().begin() + std::ssize(links), net.links().end());
        return reasons::afterForced(*frame_, std::move(reason), forced);
    } catch (const Stopped&) {
        return {.text = std::string(noWayToLink)};
    }
}

/// Makes forced links until a fault appears or no link is forced.
Reason ClassicalExplainer::deadEnd(ClassicalCriterion& net, Budget& budget) const {
    while (!net.complete()) {
        const Choice choice = net.choose(budget);
        if (choice.partners.empty())
            return withoutPartner(net, choice.atom);
        if (choice.partners.size() > 1)
            return reasons::exhausted(*frame_, choice.atom, choice.partners);
        net.link(Link::between(choice.atom, choice.partners.front()));
        if (!net.admitsLast())
            return faultOf(net.links()).value();
    }
    Reason reason{.kind = Reason::Kind::CutOff,
                  .text = "The jumps of the ⊥s cannot be placed so that every switching is a tree" +
                          std::string(isPlanar(calculus_) ? " and nothing crosses." : ".")};
    for (NodeId node = 0; node < frame_->nodeCount(); ++node)
        if ((*frame_)[node].isBottom())
            reason.nodes.push_back(node);
    return reason;
}

/// Shows what goes wrong with the nearest of the atom's free counterparts.
Reason ClassicalExplainer::withoutPartner(const ClassicalCriterion& net, AtomId atom) const {
    std::vector<AtomId> free;
    for (AtomId other = 1; other <= frame_->atomCount(); ++other)
        if (net.partners()[other] == 0 && frame_->match(atom, other))
            free.push_back(other);
    const AtomId nearest = std::ranges::min(free, {}, [&](AtomId other) { return std::abs(other - atom); });
    Links with = net.links();
    with.push_back(Link::between(atom, nearest));
    Reason reason = faultOf(with).value();
    reason.kind = Reason::Kind::NoPartner;
    reason.text = frame_->label(atom) + " has no partner left. With " + frame_->label(nearest) +
                  (free.size() > 1 ? ", for one" : "") + ": " + reason.text;
    return reason;
}

} // namespace lambent
