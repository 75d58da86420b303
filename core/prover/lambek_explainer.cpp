#include "core/prover/lambek_explainer.h"

#include "core/engines/morrill/blame.h"
#include "core/logic/parse.h"
#include "core/logic/print.h"
#include "core/net/bindings.h"
#include "core/net/mentions.h"
#include "core/net/nearest_net.h"
#include "core/net/sequentialise.h"
#include "core/net/tree_text.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <algorithm>

namespace lambent {

namespace {

/// For a sequent whose atoms do not pair up: a sentence saying that they would in the other notation, or "" if they
/// would not.
std::string hintAtNotation(const Sequent& sequent, Calculus calculus) {
    const bool ccg = sequent.notation == Notation::Ccg;
    const std::string text = toString(sequent);
    if (dialectOf(calculus) != Dialect::Plain || text.find('\\') == std::string::npos)
        return {};
    try {
        const Frame other(parseSequent(text, ccg ? Notation::Lambek : Notation::Ccg));
        if (!uncancelled(other, {1, other.atomCount()}).empty())
            return {};
    } catch (const InputError&) {
        return {};
    }
    return ccg ? R"( They would in Lambek's notation, where A\B wants an A on its left.)"
               : R"( They would in CCG's notation, where B\A wants an A on its left.)";
}

} // namespace

LambekExplainer::LambekExplainer(const Frame& frame, Calculus calculus, const Links& links, Objector objector)
    : calculus_(calculus), objector_(std::move(objector)), net_(frame, isPlanar(calculus)), walker_(frame),
      chooser_(frame, isPlanar(calculus)), prefixes_(cancelledPrefixes(frame)) {
    for (const Link link : links)
        net_.link(link);
}

std::optional<Reason> LambekExplainer::crossingAt(Link link) const {
    const auto crossed = std::ranges::find_if(net_.links(), [&](Link other) { return other.crosses(link); });
    if (!isPlanar(calculus_) || crossed == net_.links().end())
        return std::nullopt;
    return reasons::crossing(net_.frame(), calculus_, link, *crossed);
}

/// A fault that one made link shows by itself: the atoms under it cannot pair up, or it needs an empty antecedent.
/// Or else its features clash with those that the other links have bound.
/// Crossings and paths are tested elsewhere.
std::optional<Reason> LambekExplainer::faultAt(Link link) const {
    if (isPlanar(calculus_) && prefixes_[link.low] != prefixes_[link.high - 1])
        return reasons::unpairable(net_.frame(), calculus_, link);
    if (!allowsEmpty(calculus_))
        if (const auto formula = emptyAntecedentAround(net_.frame(), net_.partners(), link))
            return reasons::emptyAntecedent(net_.frame(), net_.partners(), calculus_, *formula);
    return clashAmong(net_.frame(), net_.links());
}

std::optional<Reason> LambekExplainer::cutOffInput() const {
    if (const auto bad = findBadPath(net_.frame(), net_.partners()))
        return reasons::badPath(net_.frame(), *bad);
    if (const auto cut = findCutOff(net_, net_.candidates()))
        return reasons::cutOff(net_.frame(), net_.partners(), *cut);
    return std::nullopt;
}

/// The commonest way for a link to cut an input off, found without going over the whole net: no path leaves the
/// atoms under it. Links cannot cross it, so such a path would begin in one of the two words at its ends.
std::optional<Reason> LambekExplainer::sealedInput(Link cell) {
    const Frame& frame = net_.frame();
    Partners partners = net_.partners();
    partners[cell.low] = cell.high;
    partners[cell.high] = cell.low;
    const Span under{cell.low + 1, cell.high - 1};
    const auto isOutside = [&](NodeId node) {
        const AtomId atom = frame[node].atoms.first;
        return node == frame.goal() || (frame[node].isAtom() && partners[atom] == 0 && !under.contains(atom));
    };
    for (const AtomId end : {cell.low, cell.high}) {
        NodeId word = frame.nodeOf(end);
        while (frame[word].parent >= 0)
            word = frame[word].parent;
        for (AtomId atom = frame[word].atoms.first; atom <= frame[word].atoms.last; ++atom)
            if (under.contains(atom) &&
                std::ranges::any_of(walker_.forward(partners, frame.nodeOf(atom)), isOutside))
                return std::nullopt;
    }
    if (prefixes_[cell.low] != prefixes_[cell.high - 1] || emptyAntecedentAround(frame, partners, cell))
        return std::nullopt; // these are plainer reasons
    for (AtomId atom = under.first; atom <= under.last; ++atom)
        if (partners[atom] == 0 && !frame.isPositive(atom))
            return reasons::cutOff(frame, partners, {frame.inputOf(frame.nodeOf(atom))});
    return std::nullopt;
}

Reason LambekExplainer::cycleAt(Link cell) const {
    const Frame& frame = net_.frame();
    Walker walker(frame);
    walker.forward(net_.partners(), frame.nodeOf(frame.positiveEnd(cell)));
    BadPath cycle{walker.pathTo(frame.nodeOf(frame.negativeEnd(cell)))};
    cycle.nodes.push_back(cycle.nodes.front());
    return reasons::badPath(frame, cycle);
}

/// For a net with every atom linked and no other fault: what the checker objects to, if that is certain.
std::optional<Reason> LambekExplainer::faultOfWhole() {
    const Checked checked = certify(net_.frame(), calculus_, net_.links());
    const auto* objection = std::get_if<Objection>(&checked);
    if (objection == nullptr || objection->kind == Objection::Kind::Undecided)
        return std::nullopt;
    Budget unlimited;
    return hasPostulates(calculus_) ? stuckNet(unlimited)
           : isLabelled(calculus_)  ? failingEquation(net_.frame(), calculus_, net_.links(), {}, unlimited)
                                    : reasons::bracketing(net_.frame(), net_.links(), *objection, calculus_);
}

/// In the modal calculus, for links that are known to be in no proof: where the rewriting of a net that holds them
/// gets stuck, if there is such a net.
std::optional<Reason> LambekExplainer::stuckNet(Budget& budget) {
    try {
        budget.check();
        Budget brief = budget.withSteps(limits::stepsToRewriteNet);
        if (!guide_ && !net_.complete())
            guide_ = std::make_shared<Guide>(net_.frame(), budget);
        const Links guide = guide_ ? guide_->nearestTo(net_.links(), brief) : Links();
        const std::optional<RewrittenNet> net = nearestNet(net_.frame(), net_.links(), guide, brief);
        if (!net || net->rewriting.verdict == Verdict::Derivable)
            return std::nullopt;
        Reason reason = reasonOfStuck(net_.frame(), net->rewriting);
        if (!net_.complete())
            reason.text = (net->only ? "There is one way to finish the net. "
                                     : "Every way to finish the net gets stuck, and this is one. ") +
                          reason.text;
        return reason;
    } catch (const Stopped&) {
        return std::nullopt;
    }
}

/// For links that are in no proof, and show no fault by themselves.
Reason LambekExplainer::searchForFault(std::optional<Link> asked, Budget& budget) {
    if (auto reason = hasPostulates(calculus_) ? stuckNet(budget) : std::nullopt)
        return *reason;
    if (!isLabelled(calculus_))
        return followForcedLinks(budget);
    if (Reason forced = net_.frame().hasFeatures() ? followForcedLinks(budget) : Reason();
        forced.kind == Reason::Kind::Clash)
        return forced;
    return failingEquation(net_.frame(), calculus_, net_.links(), asked, budget);
}

std::optional<Reason> LambekExplainer::fault() {
    const auto find = [&]() -> std::optional<Reason> {
        const Frame& frame = net_.frame();
        for (const Link link : net_.links())
            if (auto reason = crossingAt(link))
                return reason;
        if (const auto bad = findBadPath(frame, net_.partners()))
            return reasons::badPath(frame, *bad);
        if (const auto odd = imbalances(frame, {1, frame.atomCount()}); !odd.empty()) {
            Reason reason = reasons::unbalanced(frame, odd);
            reason.text += hintAtNotation(frame.sequent(), calculus_);
            return reason;
        }
        if (isPlanar(calculus_) && prefixes_.back() != prefixes_.front())
            return reasons::unpairable(frame, calculus_, std::nullopt);
        for (const Link link : net_.links())
            if (auto reason = faultAt(link))
                return reason;
        return net_.complete() ? faultOfWhole() : cutOffInput();
    };
    if (!fault_)
        fault_ = find();
    return *fault_;
}

Reason LambekExplainer::whyNoProof(Budget& budget) {
    if (auto reason = fault())
        return *reason;
    if (auto reason = objector_ ? objector_(net_.links(), budget) : std::nullopt)
        return *reason;
    return searchForFault({}, budget);
}

Reason LambekExplainer::whyExcluded(Link cell, CellState state, Budget& budget) {
    if (state == CellState::Taken)
        return reasons::taken(net_.frame(), net_.partners(), cell);
    if (state == CellState::Forbidden)
        return reasons::forbidden(net_.frame(), cell);
    if (state == CellState::Crossing)
        return crossingAt(cell).value();
    if (state == CellState::Cyclic)
        return cycleAt(cell);
    if (auto reason = fault())
        return *reason;

    const std::size_t made = net_.links().size();
    const bool hurried = isPlanar(calculus_) && net_.frame().atomCount() > limits::atomsToExplainInFull;
    std::optional<Reason> reason = hurried ? sealedInput(cell) : std::nullopt;
    if (!reason)
        net_.link(cell);
    if (!reason && state == CellState::Dead)
        reason = faultAt(cell);
    if (!reason && state == CellState::Dead && objector_)
        reason = objector_(net_.links(), budget);
    if (!reason && !budget.exhausted())
        reason = cutOffInput();
    if (!reason)
        reason = searchForFault(cell, budget);
    net_.undoTo(made);
    if (std::ranges::find(reason->links, cell) == reason->links.end())
        reason->links.push_back(cell);
    return *reason;
}

Reason LambekExplainer::followForcedLinks(Budget& budget) {
    const auto made = static_cast<std::ptrdiff_t>(net_.links().size());
    Reason reason{.text = "No way of linking the remaining atoms gives a proof."};
    Links forced;
    try {
        budget.check();
        reason = deadEnd(budget);
        forced.assign(net_.links().begin() + made, net_.links().end());
    } catch (const Stopped&) {
        forced.clear();
    }
    net_.undoTo(static_cast<std::size_t>(made));
    return reasons::afterForced(net_.frame(), std::move(reason), forced);
}

/// Makes forced links until a fault appears or no link is forced, and gives the reason. The caller must undo the
/// links.
Reason LambekExplainer::deadEnd(Budget& budget) {
    const Frame& frame = net_.frame();
    const Partners before = net_.partners();
    while (!net_.complete()) {
        budget.hold(net_.bytes());
        const Choice choice = chooser_.choose(net_, budget);
        if (choice.partners.size() == 1) {
            const Link link = Link::between(choice.atom, choice.partners.front());
            net_.link(link);
            if (auto reason = faultAt(link))
                return *reason;
            continue;
        }
        if (!choice.partners.empty())
            return reasons::exhausted(frame, choice.atom, choice.partners);
        if (auto reason = choice.byConnectedness ? cutOffInput() : std::nullopt)
            return *reason;
        std::vector<AtomId> former;
        for (AtomId other = 1; other <= frame.atomCount(); ++other)
            if (before[other] == 0 && frame.match(choice.atom, other))
                former.push_back(other);
        return reasons::noPartner(net_, choice.atom, former, choice.byConnectedness);
    }
    if (auto reason = cutOffInput())
        return *reason;
    return faultOfWhole().value_or(Reason{.text = "No way of linking the remaining atoms gives a proof."});
}

} // namespace lambent
