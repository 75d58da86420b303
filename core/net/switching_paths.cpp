// Paths are followed in the order in which the net is assembled, and only between the conclusions of a subproof. A
// free atom counts as an axiom, whose other end, its port, stays a conclusion for ever. A tensor joins two
// subproofs that share nothing, so paths to its two premises can always be put end to end. A par joins nothing,
// since a switching keeps only one of its premises.

#include "core/net/switching_paths.h"

#include "core/support/components.h"

#include <algorithm>
#include <ranges>

namespace lambent {
namespace {

/// Each par drops the premise that is marked, or else its right one.
std::vector<NodeId> droppedPremises(const ProofStructure& structure, const std::vector<bool>& marked) {
    std::vector<NodeId> dropped;
    for (NodeId node = 0; node < structure.nodeCount(); ++node)
        if (const auto [left, right] = structure[node].premises; structure[node].isPar() && right >= 0)
            dropped.push_back(marked[left] ? left : right);
    return dropped;
}

} // namespace

SwitchingPaths::SwitchingPaths(const ProofStructure& structure, const Partners& partners, Assembly assembly)
    : structure_(&structure), order_(std::move(assembly.order)), paths_(portOf(structure.atomCount()) + 1) {
    bits::Set conclusions(paths_.width(), ~bits::Word{0});
    const auto connect = [this](int one, int other) {
        bits::add(paths_[one], other);
        bits::add(paths_[other], one);
    };
    for (AtomId atom = 1; atom <= structure.atomCount(); ++atom)
        connect(structure.nodeOf(atom), partners[atom] == 0 ? portOf(atom) : structure.nodeOf(partners[atom]));
    std::erase_if(order_, [&](NodeId node) { return structure[node].isLeaf(); });
    for (const NodeId node : order_) {
        const auto [left, right] = structure[node].premises;
        bits::remove(conclusions, left);
        bits::remove(conclusions, right);
        bits::intersect(paths_[left], conclusions);
        bits::intersect(paths_[right], conclusions);
        for (const auto& [premise, other] : {std::pair{left, right}, {right, left}}) {
            bits::forEach(paths_[premise], [&, beyond = paths_[other]](int end) {
                connect(end, node);
                if (!structure[node].isPar())
                    std::ranges::transform(paths_[end], beyond, paths_[end].begin(), std::bit_or());
            });
        }
    }
}

std::size_t SwitchingPaths::bytesFor(const ProofStructure& structure) {
    const std::size_t size = static_cast<std::size_t>(structure.nodeCount()) + structure.atomCount();
    return size * size / 8;
}

/// Takes the net apart again, and with it the path, into pieces between two conclusions of a subproof.
std::vector<NodeId> SwitchingPaths::droppedToConnect(Link cell) const {
    std::vector<bool> marked(static_cast<std::size_t>(structure_->nodeCount()));
    std::vector<int> ends{portOf(cell.low), portOf(cell.high)}; // of the pieces, in pairs
    for (const NodeId node : std::views::reverse(order_)) {
        const auto [left, right] = (*structure_)[node].premises;
        for (std::size_t at = 0; at < ends.size(); ++at) {
            const int far = ends[at ^ 1U];
            if (ends[at] == node) {
                ends[at] = bits::has(paths_[left], far) ? left : right;
                marked[left] = ends[at] == right;
                break;
            }
            if (!(*structure_)[node].isPar() && bits::has(paths_[left], ends[at]) &&
                bits::has(paths_[right], far)) {
                ends[at ^ 1U] = left;
                ends.insert(ends.end(), {right, far});
                break;
            }
        }
    }
    return droppedPremises(*structure_, marked);
}

std::optional<Switching> findCyclicSwitching(const ProofStructure& structure, const Links& links) {
    const auto partnersOfFirst = [&](std::ptrdiff_t count) {
        return partnersOf({links.begin(), links.begin() + count}, structure.atomCount());
    };
    const Partners all = partnersOfFirst(std::ssize(links));
    if (assembleLoosely(structure, all))
        return std::nullopt;
    const std::ptrdiff_t harmless = *std::ranges::partition_point(
        std::views::iota(std::ptrdiff_t{0}, std::ssize(links)),
        [&](std::ptrdiff_t at) { return assembleLoosely(structure, partnersOfFirst(at + 1)).has_value(); });
    const Partners before = partnersOfFirst(harmless);
    const SwitchingPaths paths(structure, before, assembleLoosely(structure, before).value());
    return switchingOf(structure, all, paths.droppedToConnect(links[harmless]));
}

/// Contracts the structure as though all its free atoms were linked to one another. A class that is left over, and
/// holds the conclusion of no par that is left, hangs on premises of pars alone.
std::optional<Switching> findClosedPart(const ProofStructure& structure, const Partners& partners) {
    const int outside = structure.nodeCount();
    Components classes(outside + 1);
    std::vector<NodeId> pars;
    for (NodeId id = 0; id < structure.nodeCount(); ++id) {
        const ProofStructure::Node& node = structure[id];
        if (node.isBottom())
            return std::nullopt;
        if (node.isAtom())
            classes.join(id,
                         partners[node.atoms.first] == 0 ? outside : structure.nodeOf(partners[node.atoms.first]));
        else if (node.isPar())
            pars.push_back(id);
        else
            std::ranges::for_each(structure.premisesOf(id), [&](NodeId premise) { classes.join(premise, id); });
    }
    const auto contract = [&](NodeId par) {
        const auto [left, right] = structure[par].premises;
        if (!classes.together(left, right))
            return false;
        classes.join(par, left);
        return true;
    };
    while (std::erase_if(pars, contract) > 0)
        std::ranges::reverse(pars); // a chain of pars may run either way
    std::vector<bool> held(static_cast<std::size_t>(outside) + 1);
    held[classes.find(outside)] = true;
    for (const NodeId par : pars)
        held[classes.find(par)] = true;
    NodeId closed = 0;
    while (closed < outside && held[classes.find(closed)])
        ++closed;
    Switching switching;
    std::vector<bool> inPart(held.size());
    for (NodeId node = 0; closed < outside && node < outside; ++node) {
        inPart[node] = classes.together(node, closed);
        if (inPart[node])
            switching.cutOff.push_back(node);
    }
    if (switching.cutOff.empty() || std::ssize(switching.cutOff) == outside)
        return std::nullopt;
    switching.dropped = droppedPremises(structure, inPart);
    return switching;
}

std::optional<Switching> findClassicalFault(const ProofStructure& structure, const Links& links,
                                            Calculus calculus) {
    if (std::optional<Switching> cyclic = findCyclicSwitching(structure, links)) {
        cyclic->cutOff.clear();
        return cyclic;
    }
    return hasMix(calculus) ? std::nullopt : findClosedPart(structure, partnersOf(links, structure.atomCount()));
}

} // namespace lambent
