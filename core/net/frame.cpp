#include "core/net/frame.h"

#include "core/logic/print.h"
#include "core/support/assertion.h"
#include "core/support/text.h"

#include <algorithm>
#include <cstdlib>

namespace lambent {

Frame::Frame(Sequent sequent) : sequent_(std::move(sequent)) {
    nodes_.resize(sequent_.formulas.size());
    atoms_.reserve(nodes_.size() + 1);
    nameCount_ = static_cast<int>(sequent_.names.size());
    roots_.reserve(sequent_.antecedent.size() + 1);
    roots_.assign(sequent_.antecedent.begin(), sequent_.antecedent.end());
    roots_.push_back(sequent_.goal);
    if (sequent_.classical) {
        unfoldClassical();
        return;
    }
    for (const NodeId root : roots_)
        unfold(root, root == sequent_.goal, -1);
}

void Frame::unfoldClassical() {
    for (NodeId id = 0; id < nodeCount(); ++id) {
        const Formula& formula = sequent_.formulas[id];
        Node& node = nodes_[id];
        node.atoms.first = atomCount() + 1;
        if (formula.connective == Connective::Atom) {
            node.positive = !formula.negated;
            atoms_.push_back({id, formula.name, node.positive});
        } else {
            node.connective = Connective::Product;
            node.positive = formula.connective == Connective::Product || formula.connective == Connective::One;
            node.premises = formula.operands;
        }
        if (const auto [left, right] = node.premises; left >= 0) {
            LAMBENT_ASSERT(left < right && right == id - 1);
            nodes_[left].parent = nodes_[right].parent = id;
            node.atoms.first = nodes_[left].atoms.first;
        }
        node.atoms.last = atomCount();
    }
}

void Frame::unfold(NodeId id, bool positive, NodeId parent) {
    const Formula& formula = sequent_.formulas[id];
    Node& node = nodes_[id];
    node.connective = formula.connective;
    node.positive = positive;
    node.parent = parent;
    node.atoms.first = atomCount() + 1;
    if (node.isAtom()) {
        atoms_.push_back({id, formula.name, positive});
    } else if (formula.isUnary()) {
        node.connective = Connective::Product;
        node.box = formula.connective == Connective::Box;
        node.premises = formula.operands;
        unfold(formula.operands[0], positive, id);
    } else {
        const auto [left, right] = formula.operands;
        LAMBENT_ASSERT(left < id && right < id); // so that a loop over the nodes meets premises first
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
    return validated(frame, std::move(links), [&](AtomId atom) { return frame.label(atom); });
}

long long weightOf(const Frame& frame, Link link) {
    const Span goal = frame.isClassical() ? Span() : frame[frame.goal()].atoms;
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
