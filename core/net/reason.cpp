#include "core/net/reason.h"

#include "core/net/mentions.h"
#include "core/net/sequentialise.h"
#include "core/support/text.h"

#include <algorithm>

namespace lambent {

std::string_view nameOf(Reason::Kind kind) {
    switch (kind) {
    case Reason::Kind::Taken: return "taken";
    case Reason::Kind::Crossing: return "crossing";
    case Reason::Kind::Cycle: return "cycle";
    case Reason::Kind::Escape: return "escape";
    case Reason::Kind::CutOff: return "cut-off";
    case Reason::Kind::EmptyAntecedent: return "empty-antecedent";
    case Reason::Kind::NoPartner: return "no-partner";
    case Reason::Kind::Unbalanced: return "unbalanced";
    case Reason::Kind::Bracketing: return "bracketing";
    case Reason::Kind::Label: return "label";
    case Reason::Kind::Exhausted: return "exhausted";
    case Reason::Kind::Constraint: return "constraint";
    case Reason::Kind::Clash: return "clash";
    case Reason::Kind::Stuck: return "stuck";
    }
    return {};
}

namespace reasons {
namespace {

using Kind = Reason::Kind;

/// Adds an arrow to the reason: to `links` if it is an axiom link, and otherwise to `path`.
void blameArrow(Reason& reason, const Frame& frame, Arrow arrow) {
    if (frame[arrow.from].isAtom() && !frame[arrow.from].positive)
        reason.links.push_back(Link::between(frame[arrow.from].atoms.first, frame[arrow.to].atoms.first));
    else
        reason.path.push_back(arrow);
}

std::vector<std::string> labels(const Frame& frame, const std::vector<AtomId>& atoms) {
    std::vector<std::string> result;
    result.reserve(atoms.size());
    for (const AtomId atom : atoms)
        result.push_back(mentionOfAtom(frame, atom));
    return result;
}

void blameAtoms(Reason& reason, const Frame& frame, const std::vector<AtomId>& atoms) {
    for (const AtomId atom : atoms)
        reason.nodes.push_back(frame.nodeOf(atom));
}

std::string tally(const Frame& frame, const Imbalance& imbalance) {
    if (const std::string name = shortened(frame.sequent().names[imbalance.name], 48); frame.isClassical())
        return std::to_string(imbalance.positive.size()) + " of " + name + " and " +
               std::to_string(imbalance.negative.size()) + " of " + name + "^⊥";
    return std::to_string(imbalance.positive.size()) + " positive " +
           shortened(frame.sequent().names[imbalance.name], 48) + ", " + std::to_string(imbalance.negative.size()) +
           " negative";
}

const std::vector<AtomId>& surplusOf(const Imbalance& imbalance) {
    return imbalance.positive.size() > imbalance.negative.size() ? imbalance.positive : imbalance.negative;
}

std::string crossingText(Calculus calculus, const std::string& link, const std::string& crossed) {
    return "The link " + link + " crosses " + crossed +
           (isClassical(calculus) ? ", which exchanges formulas. " : ", which changes the word order. ") +
           std::string(nameOf(calculus)) + " does not allow that.";
}

std::string hypothesisOf(const Frame& frame, NodeId binder) {
    return "The hypothesis " + mentionOf(frame, frame[binder].argument);
}

} // namespace

Reason taken(const Frame& frame, const Partners& partners, Link cell) {
    const AtomId atom = partners[cell.low] != 0 ? cell.low : cell.high;
    return {.kind = Kind::Taken,
            .text =
                mentionOfAtom(frame, atom) + " is already linked to " + mentionOfAtom(frame, partners[atom]) + ".",
            .nodes = {frame.nodeOf(atom)},
            .links = {Link::between(atom, partners[atom])}};
}

Reason forbidden(const Frame& frame, Link link) {
    return {.kind = Kind::Constraint,
            .text = "The link " + mentionOfLink(frame, link) + " is forbidden.",
            .links = {link}};
}

Reason crossing(Calculus calculus, Link link, Link crossed) {
    return {.kind = Kind::Crossing,
            .text = crossingText(calculus, toString(link), toString(crossed)),
            .links = {link, crossed}};
}

Reason crossing(const Frame& frame, Calculus calculus, Link link, Link crossed) {
    Reason reason = crossing(calculus, link, crossed);
    reason.text = crossingText(calculus, mentionOfLink(frame, link), mentionOfLink(frame, crossed));
    return reason;
}

Reason badPath(const Frame& frame, const BadPath& bad) {
    Reason reason{bad.binder < 0 ? Kind::Cycle : Kind::Escape};
    std::vector<std::string> stops;
    for (std::size_t i = 0; i + 1 < bad.nodes.size(); ++i) {
        blameArrow(reason, frame, {bad.nodes[i], bad.nodes[i + 1]});
        if (frame[bad.nodes[i]].isAtom())
            stops.push_back(mentionOf(frame, bad.nodes[i]));
    }
    if (bad.binder >= 0) {
        reason.nodes = {bad.nodes.front(), bad.binder};
        reason.text = hypothesisOf(frame, bad.binder) + " escapes: it reaches the goal without passing through " +
                      frame.describe(bad.binder) + ", which introduces it.";
        return reason;
    }
    constexpr std::size_t mostStops = 9;
    if (stops.size() > mostStops) {
        stops.erase(stops.begin() + mostStops - 2, stops.end() - 2);
        stops[mostStops - 2] = "…";
    }
    stops.push_back(stops.front());
    reason.text = "The path " + joined(stops, " → ") + " is a cycle: a formula would be part of its own argument.";
    return reason;
}

Reason cutOff(const Frame& frame, const Partners& partners, CutOff cut) {
    Reason reason{.kind = Kind::CutOff, .nodes = {cut.input, cut.binder < 0 ? frame.goal() : cut.binder}};
    Walker walker(frame);
    for (const NodeId node : walker.forward(partners, cut.input, cut.binder))
        for (const NodeId next : successors(frame, partners, node))
            if (next >= 0)
                blameArrow(reason, frame, {node, next});
    if (cut.binder >= 0) {
        reason.text = hypothesisOf(frame, cut.binder) + " is cut off: no path can lead from it to " +
                      frame.describe(cut.binder) + ", which introduces it and must use it.";
    } else {
        const std::string input = frame[cut.input].parent < 0 ? "The input " : "The hypothesis ";
        reason.text = input + mentionOf(frame, cut.input) +
                      " is cut off: no path can lead from it to the goal, so it would go unused.";
    }
    return reason;
}

Reason emptyAntecedent(const Frame& frame, const Partners& partners, Calculus calculus, NodeId formula) {
    const Span span = frame[formula].atoms;
    Reason reason{.kind = Kind::EmptyAntecedent, .nodes = {formula}, .stretch = span};
    for (AtomId atom = span.first; atom <= span.last; ++atom)
        if (partners[atom] > atom)
            reason.links.push_back({atom, partners[atom]});
    reason.text = "The atoms " + mentionOfAtoms(frame, span) + " are linked among themselves, so " +
                  frame.describe(formula) + " is proved from an empty antecedent. " +
                  std::string(nameOf(calculus)) + " does not allow that.";
    return reason;
}

Reason unbalanced(const Frame& frame, const std::vector<Imbalance>& imbalances) {
    constexpr std::size_t mostNames = 4;
    Reason reason{Kind::Unbalanced};
    std::vector<std::string> tallies;
    for (const Imbalance& imbalance : imbalances) {
        blameAtoms(reason, frame, surplusOf(imbalance));
        if (tallies.size() <= mostNames)
            tallies.push_back(tallies.size() < mostNames ? tally(frame, imbalance) : "and others");
    }
    reason.text = "The atoms do not pair up: " + joined(tallies, "; ") + ".";
    return reason;
}

Reason unpairable(const Frame& frame, Calculus calculus, std::optional<Link> link) {
    const Span span = link ? Span{link->low + 1, link->high - 1} : Span{1, frame.atomCount()};
    const std::vector<AtomId> left = uncancelled(frame, span);
    Reason reason{Kind::NoPartner};
    if (link) {
        reason.links = {*link};
        reason.stretch = span;
    }
    if (const auto odd = imbalances(frame, span); link && !odd.empty()) {
        const auto& surplus = surplusOf(odd.front());
        const AtomId atom = *std::ranges::find_first_of(left, surplus);
        reason.nodes = {frame.nodeOf(atom)};
        reason.text = mentionOfAtom(frame, atom) + " is left without a partner: links cannot cross " +
                      mentionOfLink(frame, *link) + ", and the atoms under it do not pair up (" +
                      tally(frame, odd.front()) + ").";
        return reason;
    }
    blameAtoms(reason, frame, left);
    reason.text = (link ? "Under " + mentionOfLink(frame, *link) + ", the atoms " : "The atoms ") +
                  listed(labels(frame, left)) + " cannot all find partners unless links cross. " +
                  std::string(nameOf(calculus)) + " does not allow that.";
    return reason;
}

Reason noPartner(const PartialNet& net, AtomId atom, const std::vector<AtomId>& former, bool byConnectedness) {
    const Frame& frame = net.frame();
    Reason reason{.kind = Kind::NoPartner, .nodes = {frame.nodeOf(atom)}};
    std::vector<AtomId> taken;
    std::vector<AtomId> crossing;
    std::vector<AtomId> cyclic;
    std::vector<AtomId> others;
    for (const AtomId other : former) {
        const Link cell = Link::between(atom, other);
        if (net.partners()[other] != 0) {
            taken.push_back(other);
            reason.links.push_back(Link::between(other, net.partners()[other]));
        } else if (net.crosses(cell)) {
            crossing.push_back(other);
            reason.links.push_back(*std::ranges::find_if(net.links(), [&](Link l) { return l.crosses(cell); }));
        } else {
            (net.closesCycle(cell) ? cyclic : others).push_back(other);
        }
    }
    std::vector<std::string> clauses;
    const auto clause = [&](const std::vector<AtomId>& atoms, const std::string& fate) {
        if (!atoms.empty())
            clauses.push_back(listed(labels(frame, atoms), 3) + " " + fate);
    };
    clause(taken, taken.size() == 1 ? "is taken" : "are taken");
    clause(crossing, "would cross a link");
    clause(cyclic, "would close a cycle");
    clause(others, byConnectedness ? "would cut off an input" : "would enclose atoms that do not pair up");
    reason.text = mentionOfAtom(frame, atom) + " is left without a partner: " + joined(clauses, "; ") + ".";
    return reason;
}

Reason bracketing(const Frame& frame, const Links& links, const Objection& objection, Calculus calculus) {
    Reason reason{Kind::Bracketing};
    if (objection.inference < 0) {
        const auto& words = frame.sequent().antecedent;
        reason.nodes.assign(words.begin() + objection.group.begin, words.begin() + objection.group.end);
        reason.stretch = Span{frame[reason.nodes.front()].atoms.first, frame[reason.nodes.back()].atoms.last};
        std::vector<std::string> members;
        members.reserve(reason.nodes.size());
        for (const NodeId word : reason.nodes)
            members.push_back(hasWords(frame) ? frame.sequent().words[objection.group.begin + members.size()]
                                              : frame.describe(word));
        reason.text = "The net does not keep the group (" + shortened(joined(members, ", "), 60) + ") together.";
    } else {
        const NodeId node = sequentialise(frame, links).nodes[objection.inference];
        reason.nodes = {node};
        reason.stretch = frame[node].atoms;
        reason.text = frame[node].isProduct()
                          ? "The two parts of " + mentionOf(frame, node) + " end up in different brackets."
                          : hypothesisOf(frame, node) + " ends up inside a bracket, where " + frame.describe(node) +
                                " cannot withdraw it.";
    }
    reason.text += " That needs associativity, which " + std::string(nameOf(calculus)) + " lacks.";
    return reason;
}

Reason exhausted(const Frame& frame, AtomId atom, const std::vector<AtomId>& partners) {
    Reason reason{.kind = Kind::Exhausted, .nodes = {frame.nodeOf(atom)}};
    blameAtoms(reason, frame, partners);
    reason.text = "Every partner left for " + mentionOfAtom(frame, atom) +
                  " leads to a dead end: " + listed(labels(frame, partners)) + ".";
    return reason;
}

Reason afterForced(const Frame& frame, Reason reason, const Links& forced) {
    if (forced.empty() || reason.kind == Reason::Kind::Exhausted)
        return reason;

    // Many links may be forced; only those that the reason touches are worth naming.
    std::vector<std::string> named;
    for (const Link link : forced) {
        const bool blamed = std::ranges::find(reason.links, link) != reason.links.end();
        const bool within =
            reason.stretch && (reason.stretch->contains(link.low) || reason.stretch->contains(link.high));
        if (!blamed && within)
            reason.links.push_back(link);
        if (blamed || within)
            named.push_back(mentionOfLink(frame, link));
    }
    const std::string lead = named.empty() ? "Other links are forced"
                             : named.size() == 1
                                 ? "The link " + named.front() + " is forced"
                                 : "The links " + listed(named, hasWords(frame) ? 3 : 4) + " are forced";
    if (reason.text.starts_with("The ") || reason.text.starts_with("A switching"))
        reason.text.front() = reason.text.front() == 'T' ? 't' : 'a';
    reason.text = lead + ", and then " + reason.text;
    return reason;
}

Reason inBrief(Link cell, CellState state) {
    switch (state) {
    case CellState::Crossing:
        return {.kind = Kind::Crossing, .text = "It crosses a link that is made.", .links = {cell}};
    case CellState::Forbidden: return {.kind = Kind::Constraint, .text = "It is forbidden.", .links = {cell}};
    case CellState::Cyclic: return {.kind = Kind::Cycle, .text = "It closes a cycle.", .links = {cell}};
    case CellState::Disconnected: return {.kind = Kind::CutOff, .text = "It cuts off an input.", .links = {cell}};
    default:
        return {.kind = Kind::Exhausted,
                .text = "No way of linking the remaining atoms gives a proof.",
                .links = {cell}};
    }
}

} // namespace reasons
} // namespace lambent
