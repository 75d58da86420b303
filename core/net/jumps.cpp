#include "core/net/jumps.h"

#include <algorithm>

namespace lambent {

Jumps nearestJumps(const ProofStructure& structure) {
    std::vector<NodeId> targets;
    std::vector<NodeId> bottoms;
    for (NodeId node = 0; node < structure.nodeCount(); ++node)
        if (structure[node].isLeaf())
            (structure[node].isBottom() ? bottoms : targets).push_back(node);
    if (targets.empty() || bottoms.empty())
        return {};
    Jumps jumps(static_cast<std::size_t>(structure.nodeCount()), -1);
    for (const NodeId bottom : bottoms) {
        const auto after = std::ranges::upper_bound(targets, bottom);
        jumps[bottom] = after == targets.begin() ? *after : after[-1];
    }
    return jumps;
}

/// In a copy of the structure, a jump is a link: from the ⊥, which becomes an atom, to a new atom that a tensor
/// ties to the target.
std::optional<Switching> findFaultWithJumps(const ProofStructure& structure, const Links& links,
                                            const Jumps& jumps) {
    ProofStructure copy;
    std::vector<AtomId> atoms(jumps.size());    // by leaf: its atom in the copy
    std::vector<AtomId> landings(jumps.size()); // by ⊥: the other end of its link
    std::vector<NodeId> originals;
    for (NodeId node = 0; node < structure.nodeCount(); ++node) {
        if (!structure[node].isLeaf())
            structure[node].isPar() ? copy.addPar(2) : copy.addTensor(2);
        else
            structure[node].isAtom() || structure[node].isBottom() ? copy.addAtom(0, true) : copy.addTensor(0);
        atoms[node] = copy.atomCount();
        for (NodeId bottom = 0; structure[node].isLeaf() && bottom < std::ssize(jumps); ++bottom) {
            if (jumps[bottom] != node)
                continue;
            copy.addAtom(0, false);
            copy.addTensor(2);
            landings[bottom] = copy.atomCount();
        }
        originals.resize(static_cast<std::size_t>(copy.nodeCount()), node);
    }
    Links all;
    for (const Link link : links)
        all.push_back({atoms[structure.nodeOf(link.low)], atoms[structure.nodeOf(link.high)]});
    for (NodeId bottom = 0; bottom < std::ssize(jumps); ++bottom)
        if (jumps[bottom] >= 0)
            all.push_back(Link::between(atoms[bottom], landings[bottom]));
    std::optional<Switching> fault = findClassicalFault(copy, all, Calculus::MLL);
    if (!fault)
        return fault;
    std::ranges::transform(fault->dropped, fault->dropped.begin(),
                           [&](NodeId premise) { return originals[premise]; });
    return switchingOf(structure, partnersOf(links, structure.atomCount()), std::move(fault->dropped), jumps);
}

} // namespace lambent
