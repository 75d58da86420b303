#include "core/net/frame.h"

#include "core/logic/print.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <cstdlib>

namespace lambent {

Frame::Frame(Sequent sequent) : sequent_(std::move(sequent)), nodes_(sequent_.formulas.size()) {
    atoms_.reserve(nodes_.size());
    for (const NodeId word : sequent_.antecedent)
        unfold(word, false, -1);
    unfold(sequent_.goal, true, -1);
}

void Frame::unfold(NodeId id, bool positive, NodeId parent) {
    const Formula& formula = sequent_.formulas[id];
    Node& node = nodes_[id];
    node.connective = formula.connective;
    node.positive = positive;
    node.parent = parent;
    node.atoms.first = atomCount() + 1;
    if (node.isAtom()) {
        atoms_.push_back(id);
    } else {
        const auto [left, right] = formula.operands;
        node.premises = positive ? std::array{right, left} : std::array{left, right};
        if (!node.isProduct()) {
            node.result = node.connective == Connective::Over ? left : right;
            node.argument = node.connective == Connective::Over ? right : left;
            if (positive)
                binders_.push_back(id);
        }
        for (const NodeId premise : node.premises)
            unfold(premise, positive != (premise == node.argument), id);
    }
    node.atoms.last = atomCount();
}

NodeId Frame::head(NodeId node) const {
    while (nodes_[node].isImplication())
        node = nodes_[node].result;
    return node;
}

NodeId Frame::inputOf(NodeId node) const {
    while (nodes_[node].parent >= 0 && !nodes_[nodes_[node].parent].positive)
        node = nodes_[node].parent;
    return node;
}

std::string Frame::describe(NodeId node) const {
    const std::string text = shortened(toString(sequent_, node, Alphabet::Unicode), 48);
    return nodes_[node].isAtom() ? text + subscript(static_cast<std::size_t>(nodes_[node].atoms.first)) : text;
}

Links validated(const Frame& frame, Links links) {
    for (Link& link : links)
        link = Link::between(link.low, link.high);
    std::ranges::sort(links);
    links.erase(std::ranges::unique(links).begin(), links.end());

    std::vector<AtomId> partners(static_cast<std::size_t>(frame.atomCount()) + 1);
    for (const Link link : links) {
        const auto refuse = [&](const std::string& why) {
            throw InputError(toString(link) + " is not a link: " + why + ".");
        };
        if (link.low < 1 || link.high > frame.atomCount())
            refuse("the atoms are numbered 1 to " + std::to_string(frame.atomCount()));
        if (link.low == link.high)
            refuse("an atom cannot be linked to itself");
        if (frame.nameId(link.low) != frame.nameId(link.high))
            refuse(frame.label(link.low) + " and " + frame.label(link.high) + " have different names");
        if (!frame.match(link.low, link.high))
            refuse(frame.label(link.low) + " and " + frame.label(link.high) + " are both " +
                   (frame.isPositive(link.low) ? "positive" : "negative"));
        for (const AtomId end : {link.low, link.high}) {
            if (partners[end] != 0)
                refuse(frame.label(end) + " is already linked to " + frame.label(partners[end]));
            partners[end] = link.other(end);
        }
    }
    return links;
}

long long weightOf(const Frame& frame, Link link) {
    const Span goal = frame[frame.goal()].atoms;
    const auto place = [&](AtomId atom) { return goal.contains(atom) ? atom - frame.atomCount() : atom; };
    return std::abs(place(link.high) - place(link.low));
}

long long weightOf(const Frame& frame, const Links& links) {
    long long weight = 0;
    for (const Link link : links)
        weight += weightOf(frame, link);
    return weight;
}

} // namespace lambent
