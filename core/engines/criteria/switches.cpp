#include "core/engines/criteria/switches.h"

#include "core/support/error.h"
#include "core/support/text.h"

namespace lambent {

Switches::Switches(const ProofStructure& structure, std::string_view letters, const std::optional<Switching>& fault)
    : structure_(&structure), right_(static_cast<std::size_t>(structure.nodeCount())) {
    for (const NodeId root : structure.roots())
        collect(root);
    if (letters.empty()) {
        if (fault)
            follow(*fault);
        return;
    }
    if (letters.find_first_not_of("LR") != std::string_view::npos ||
        (letters.size() != pars_.size() && letters.size() != pars_.size() + tensors_.size()))
        throw InputError(
            "The switches are a letter, L or R, for each par from left to right, and then perhaps one for "
            "each tensor. This net has " +
            counted(pars_.size(), "par") + " and " + counted(tensors_.size(), "tensor") + ".");
    for (std::size_t at = 0; at < letters.size(); ++at)
        right_[at < pars_.size() ? pars_[at] : tensors_[at - pars_.size()]] = letters[at] == 'R';
}

void Switches::collect(NodeId node) {
    if ((*structure_)[node].isLeaf())
        return;
    collect((*structure_)[node].premises[0]);
    ((*structure_)[node].isPar() ? pars_ : tensors_).push_back(node);
    collect((*structure_)[node].premises[1]);
}

void Switches::follow(const Switching& fault) {
    for (const NodeId premise : fault.dropped)
        right_[(*structure_)[premise].parent] = (*structure_)[(*structure_)[premise].parent].premises[0] == premise;
    // Set to the left, a tensor sends a trip from below to its right premise, from there to the left one, and down.
    const std::vector<NodeId>& cycle = fault.cycle;
    for (std::size_t at = 1; at < cycle.size(); ++at) {
        const ProofStructure::Node& node = (*structure_)[cycle[at]];
        const NodeId from = cycle[at - 1];
        const NodeId to = cycle[at + 1 < cycle.size() ? at + 1 : 1];
        if (!node.isLeaf() && !node.isPar())
            right_[cycle[at]] = to != (from == node.premises[1]   ? node.premises[0]
                                       : from == node.premises[0] ? node.parent
                                                                  : node.premises[1]);
    }
}

std::vector<NodeId> Switches::dropped() const {
    std::vector<NodeId> premises;
    premises.reserve(pars_.size());
    for (const NodeId par : pars_)
        premises.push_back((*structure_)[par].premises.at(right_[par] ? 0 : 1));
    return premises;
}

std::string Switches::letters(bool withTensors) const {
    std::string text;
    for (const NodeId par : pars_)
        text += right_[par] ? 'R' : 'L';
    for (const NodeId tensor : withTensors ? tensors_ : std::vector<NodeId>())
        text += right_[tensor] ? 'R' : 'L';
    return text;
}

} // namespace lambent
