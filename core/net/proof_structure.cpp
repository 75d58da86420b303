#include "core/net/proof_structure.h"

#include "core/support/assertion.h"
#include "core/support/error.h"

#include <algorithm>

namespace lambent {

NodeId ProofStructure::addAtom(NameId name, bool positive) {
    atoms_.push_back({nodeCount(), name, positive});
    nameCount_ = std::max(nameCount_, name + 1);
    nodes_.push_back({.positive = positive, .atoms = {atomCount(), atomCount()}});
    return roots_.emplace_back(nodeCount() - 1);
}

NodeId ProofStructure::addProduct(int premises, bool positive) {
    LAMBENT_ASSERT(0 <= premises && premises <= 2 && premises <= std::ssize(roots_));
    Node node{.connective = Connective::Product, .positive = positive, .atoms = {atomCount() + 1, atomCount()}};
    for (int place = premises; place-- > 0; roots_.pop_back()) {
        LAMBENT_ASSERT(!isCut(roots_.back()));
        node.premises[place] = roots_.back();
        node.atoms.first = nodes_[roots_.back()].atoms.first;
        nodes_[roots_.back()].parent = nodeCount();
    }
    nodes_.push_back(node);
    return roots_.emplace_back(nodeCount() - 1);
}

NodeId ProofStructure::addCut() {
    return cuts_.emplace_back(addTensor(2));
}

bool ProofStructure::isCut(NodeId root) const {
    return std::ranges::binary_search(cuts_, root);
}

std::span<const NodeId> ProofStructure::premisesOf(NodeId node) const {
    const std::array<NodeId, 2>& premises = nodes_[node].premises;
    return {premises.begin(), std::ranges::find(premises, -1)};
}

NodeId ProofStructure::head(NodeId node) const {
    while (nodes_[node].next() >= 0)
        node = nodes_[node].next();
    return node;
}

Links validated(const ProofStructure& structure, Links links, const std::function<std::string(AtomId)>& label) {
    for (Link& link : links)
        link = Link::between(link.low, link.high);
    std::ranges::sort(links);
    links.erase(std::ranges::unique(links).begin(), links.end());

    std::vector<AtomId> partners(static_cast<std::size_t>(structure.atomCount()) + 1);
    for (const Link link : links) {
        const auto refuse = [&](const std::string& why) {
            throw InputError(toString(link) + " is not a link: " + why + ".");
        };
        if (link.low < 1 || link.high > structure.atomCount())
            refuse("the atoms are numbered 1 to " + std::to_string(structure.atomCount()));
        if (link.low == link.high)
            refuse("an atom cannot be linked to itself");
        if (structure.nameId(link.low) != structure.nameId(link.high))
            refuse(label(link.low) + " and " + label(link.high) + " have different names");
        if (!structure.match(link.low, link.high))
            refuse(label(link.low) + " and " + label(link.high) + " are both " +
                   (structure.isPositive(link.low) ? "positive" : "negative"));
        for (const AtomId end : {link.low, link.high}) {
            if (partners[end] != 0)
                refuse(label(end) + " is already linked to " + label(partners[end]));
            partners[end] = link.other(end);
        }
    }
    return links;
}

} // namespace lambent
