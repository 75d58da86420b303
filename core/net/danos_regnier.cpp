#include "core/net/danos_regnier.h"

#include "core/net/lamarche.h"
#include "core/net/mentions.h"
#include "core/support/components.h"
#include "core/support/text.h"

#include <algorithm>

namespace lambent {
namespace {

/// The edges of the proof structure, but for those from the `dropped` premises to their conclusions.
std::vector<Arrow> edgesWithout(const ProofStructure& structure, const Partners& partners,
                                const std::vector<NodeId>& dropped) {
    std::vector<bool> skip(static_cast<std::size_t>(structure.nodeCount()));
    for (const NodeId premise : dropped)
        skip[premise] = true;
    std::vector<Arrow> edges;
    for (NodeId node = 0; node < structure.nodeCount(); ++node)
        if (structure[node].parent >= 0 && !skip[node])
            edges.push_back({node, structure[node].parent});
    for (AtomId atom = 1; atom <= structure.atomCount(); ++atom)
        if (partners[atom] > atom)
            edges.push_back({structure.nodeOf(atom), structure.nodeOf(partners[atom])});
    return edges;
}

/// The path between the ends of `closing` in a forest, closed by that edge.
std::vector<NodeId> cycleThrough(const std::vector<std::vector<NodeId>>& forest, Arrow closing) {
    std::vector<NodeId> via(forest.size(), -1);
    std::vector<NodeId> queue{closing.from};
    via[closing.from] = closing.from;
    for (std::size_t done = 0; done < queue.size(); ++done) {
        for (const NodeId next : forest[queue[done]]) {
            if (via[next] < 0) {
                via[next] = queue[done];
                queue.push_back(next);
            }
        }
    }
    std::vector<NodeId> cycle{closing.from, closing.to};
    while (cycle.back() != closing.from)
        cycle.push_back(via[cycle.back()]);
    return cycle;
}

/// Chooses each par link's premise so that the whole of the bad path is kept. A cycle of the essential net stays a
/// cycle. An escaping hypothesis ties its binder to the goal, and the binder's result, dropped, is cut off.
std::vector<NodeId> droppedAlong(const Frame& frame, const BadPath& bad) {
    std::vector<bool> onPath(static_cast<std::size_t>(frame.nodeCount()));
    for (const NodeId node : bad.nodes)
        onPath[node] = true;
    std::vector<NodeId> dropped;
    for (NodeId id = 0; id < frame.nodeCount(); ++id) {
        const Frame::Node& node = frame[id];
        if (node.isUnary())
            continue;
        if (node.isPar() && node.positive)
            dropped.push_back(id == bad.binder ? node.result : node.argument);
        else if (node.isPar())
            dropped.push_back(node.premises[onPath[node.premises[0]] ? 1 : 0]);
    }
    return dropped;
}

} // namespace

bool isCorrectByContraction(const ProofStructure& structure, const Partners& partners) {
    std::vector<NodeId> pars;
    std::vector<NodeId> parPremises;
    for (NodeId node = 0; node < structure.nodeCount(); ++node) {
        // A par with fewer premises has no switch.
        if (structure[node].isPar() && structure.premisesOf(node).size() == 2) {
            pars.push_back(node);
            parPremises.insert(parPremises.end(), structure[node].premises.begin(), structure[node].premises.end());
        }
    }
    Components components(structure.nodeCount());
    for (const Arrow edge : edgesWithout(structure, partners, parPremises))
        if (!components.join(edge.from, edge.to))
            return false;
    const auto contract = [&](NodeId par) {
        const auto [left, right] = structure[par].premises;
        return components.find(left) == components.find(right) && components.join(left, par);
    };
    while (std::erase_if(pars, contract) > 0) {
    }
    return pars.empty() && components.count() == 1;
}

std::optional<Switching> findFailingSwitching(const Frame& frame, const Partners& partners) {
    const bool complete = std::ranges::count(partners, 0) == 1; // partners[0] stands for no atom
    if (complete && isCorrectByContraction(frame, partners))
        return std::nullopt;
    const auto bad = findBadPath(frame, partners);
    if (!bad)
        return std::nullopt;

    Switching switching = switchingOf(frame, partners, droppedAlong(frame, *bad));
    if (switching.cycle.empty() && switching.cutOff.empty())
        return std::nullopt;
    return switching;
}

Switching switchingOf(const ProofStructure& structure, const Partners& partners, std::vector<NodeId> dropped,
                      const std::vector<NodeId>& jumps) {
    Switching switching{.dropped = std::move(dropped)};
    Components components(structure.nodeCount());
    std::vector<std::vector<NodeId>> forest(static_cast<std::size_t>(structure.nodeCount()));
    std::vector<Arrow> edges = edgesWithout(structure, partners, switching.dropped);
    for (NodeId node = 0; node < std::ssize(jumps); ++node)
        if (jumps[node] >= 0)
            edges.push_back({node, jumps[node]});
    for (const Arrow edge : edges) {
        if (components.join(edge.from, edge.to)) {
            forest[edge.from].push_back(edge.to);
            forest[edge.to].push_back(edge.from);
        } else if (switching.cycle.empty()) {
            switching.cycle = cycleThrough(forest, edge);
        }
    }
    std::vector<int> numbers(forest.size(), -1);
    for (int node = 0, next = 0; node < structure.nodeCount(); ++node) {
        int& number = numbers[components.find(node)];
        switching.parts.push_back(number = number < 0 ? next++ : number);
    }
    const bool complete = std::ranges::count(partners, 0) == 1;
    for (NodeId node = 0; complete && node < structure.nodeCount(); ++node)
        if (!components.together(node, structure.roots().back()))
            switching.cutOff.push_back(node);
    return switching;
}

std::string describe(const Frame& frame, const Switching& switching) {
    const auto atomsOf = [&](std::vector<NodeId> nodes) {
        std::erase_if(nodes, [&](NodeId node) { return !frame[node].isLeaf(); });
        std::ranges::sort(nodes, {}, [&](NodeId node) { return frame[node].atoms; });
        nodes.erase(std::ranges::unique(nodes).begin(), nodes.end());
        std::vector<std::string> labels;
        labels.reserve(nodes.size());
        for (const NodeId node : nodes)
            labels.push_back(mentionOf(frame, node));
        return listed(labels);
    };
    std::vector<std::string> faults;
    if (!switching.cycle.empty())
        faults.push_back("has a cycle through " + atomsOf(switching.cycle));
    if (!switching.cutOff.empty())
        faults.push_back("leaves " + atomsOf(switching.cutOff) +
                         (frame.isClassical() ? " apart from the rest" : " apart from the goal"));
    return "By Danos and Regnier's criterion: one switching " + joined(faults, ", and ") + ".";
}

} // namespace lambent
