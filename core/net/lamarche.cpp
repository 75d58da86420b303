#include "core/net/lamarche.h"

#include <algorithm>

namespace lambent {
namespace {

/// Repeatedly removes the nodes that have no successor left. From any node that remains, a walk through the
/// remaining nodes must run into a cycle.
std::optional<BadPath> findCycle(const Frame& frame, const Partners& partners) {
    std::vector<int> exits(static_cast<std::size_t>(frame.nodeCount()));
    std::vector<NodeId> peeled;
    for (NodeId node = 0; node < frame.nodeCount(); ++node) {
        exits[node] = 2 - static_cast<int>(std::ranges::count(successors(frame, partners, node), -1));
        if (exits[node] == 0)
            peeled.push_back(node);
    }
    for (std::size_t done = 0; done < peeled.size(); ++done)
        for (const NodeId before : predecessors(frame, partners, peeled[done]))
            if (before >= 0 && --exits[before] == 0)
                peeled.push_back(before);
    if (peeled.size() == exits.size())
        return std::nullopt;

    std::vector<NodeId> path;
    std::vector<bool> onPath(exits.size());
    auto node = static_cast<NodeId>(std::ranges::find_if(exits, [](int n) { return n > 0; }) - exits.begin());
    while (!onPath[node]) {
        onPath[node] = true;
        path.push_back(node);
        const auto next = successors(frame, partners, node);
        node = exits[next[0]] > 0 ? next[0] : next[1];
    }
    path.erase(path.begin(), std::ranges::find(path, node));
    path.push_back(node);
    return BadPath{std::move(path)};
}

} // namespace

std::optional<BadPath> findBadPath(const Frame& frame, const Partners& partners) {
    if (auto cycle = findCycle(frame, partners))
        return cycle;
    Walker walker(frame);
    for (const NodeId binder : frame.binders()) {
        walker.forward(partners, frame[binder].argument, binder);
        if (walker.reached(frame.goal()))
            return BadPath{walker.pathTo(frame.goal()), binder};
    }
    return std::nullopt;
}

} // namespace lambent
