#include "core/net/lambek_criterion.h"

#include "core/net/balance.h"
#include "core/net/bindings.h"
#include "core/net/connectedness.h"
#include "core/net/sequentialise.h"

namespace lambent {

/// Makes the chooser on first use. Its matching filter is on only without planarity, where there are so many more
/// candidates that the filter pays for itself.
Chooser& LambekCriterion::chooser() {
    return chooser_ ? *chooser_ : chooser_.emplace(net_.frame(), isPlanar(calculus_), !isPlanar(calculus_));
}

Choice LambekCriterion::choose(Budget& budget) {
    budget.hold(net_.bytes());
    Choice choice = chooser().choose(net_, budget);
    if (symmetry_ && choice.partners.size() > 1)
        symmetry_->thin(choice.atom, choice.partners, net_.partners());
    return choice;
}

std::optional<Criterion::Fault> LambekCriterion::judge(const Budget& budget) {
    Checked checked = certifyOrStop(net_.frame(), calculus_, net_.links(), budget);
    if (auto* proof = std::get_if<Proof>(&checked)) {
        proof_ = std::move(*proof);
        return std::nullopt;
    }
    switch (std::get<Objection>(checked).kind) {
    case Objection::Kind::Bracketing: return Fault::Bracketing;
    case Objection::Kind::Labels: return Fault::Labels;
    case Objection::Kind::Features: return Fault::Features;
    case Objection::Kind::Structure: return Fault::Stuck;
    default: return Fault::NoNet;
    }
}

bool LambekCriterion::balances() {
    const Span all{1, net_.frame().atomCount()};
    return isPlanar(calculus_) ? uncancelled(net_.frame(), all).empty() : imbalances(net_.frame(), all).empty();
}

bool LambekCriterion::offers(Link link) {
    bits::Set candidates(net_.free().size());
    chooser().candidates(net_, link.low, candidates);
    return bits::has(candidates, link.high);
}

bool LambekCriterion::admitsLast() {
    return (allowsEmpty(calculus_) || !emptyAntecedentAround(net_.frame(), net_.partners(), net_.links().back())) &&
           unifies(net_.frame(), net_.links());
}

void LambekCriterion::filter(Matrices& matrices, Budget& budget) {
    std::optional<bits::Matrix> connected;
    try {
        connected = connectedCandidates(net_, net_.candidates(), budget);
    } catch (const Stopped&) {
        connected.reset();
    }
    matrices.forEachCell([&](Link cell) {
        if (matrices.state(cell) != CellState::Open)
            return;
        if (net_.crosses(cell))
            matrices.setState(cell, CellState::Crossing);
        else if (net_.closesCycle(cell))
            matrices.setState(cell, CellState::Cyclic);
        else if (!connected)
            matrices.setState(cell, CellState::Undecided);
        else if (!bits::has((*connected)[cell.low], cell.high))
            matrices.setState(cell, CellState::Disconnected);
    });
}

void LambekCriterion::settleForOne() {
    if (hasMultisets(calculus_) && !net_.frame().hasFeatures())
        symmetry_.emplace(net_.frame());
}

} // namespace lambent
