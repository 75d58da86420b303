// The derivations of a weighted forest in order of weight, by the lazy algorithm of Huang and Chiang. A derivation
// of a node is an edge with a rank for each of its two parts. Raising a rank never makes a derivation lighter, so
// the next lightest is either the best of an edge not yet used, or one rank away from a derivation already found.
// Each node keeps such candidates in a heap, and asks a part for another derivation only when it needs one. The
// invariant is that a node's `found` list holds its lightest derivations in order. The first is computed when the
// node is added, and no candidate enters a heap twice.

#include "core/forest/k_best.h"

#include "core/support/assertion.h"
#include "core/support/stack.h"

#include <algorithm>

namespace lambent {

KBest::Weight KBest::weightOf(const Edge& edge, std::array<int, 2> ranks) const {
    return edge.weight + nodes_[edge.parts[0]].found[ranks[0]].weight +
           nodes_[edge.parts[1]].found[ranks[1]].weight;
}

int KBest::add(std::vector<Edge> edges) {
    if (edges.empty())
        return -1;
    Node node{std::move(edges)};
    for (int index = 0; const Edge& edge : node.edges) {
        const Way way{weightOf(edge, {}), index++, {}};
        if (node.found.empty() || way < node.found.front())
            node.found = {way};
        node.depth = std::max({node.depth, nodes_[edge.parts[0]].depth + 1, nodes_[edge.parts[1]].depth + 1});
    }
    bytes_ += 2 * sizeof(Node) + node.edges.capacity() * sizeof(Edge);
    nodes_.push_back(std::move(node));
    return static_cast<int>(nodes_.size()) - 1;
}

/// Extends the node's `found` list as far as `rank`. Returns whether the node has a derivation of that rank.
bool KBest::reach(int id, std::size_t rank, Budget& budget) {
    Node& node = nodes_[id];
    const auto push = [&](int edge, std::array<int, 2> ranks) {
        budget.spend(40);
        bytes_ += 2 * sizeof(Way);
        node.heap.push_back({weightOf(node.edges[edge], ranks), edge, ranks});
        std::ranges::push_heap(node.heap, std::greater());
    };
    while (id != 0 && node.found.size() <= rank && node.followed < node.found.size()) {
        const Way last = node.found[node.followed];
        for (int edge = 0; node.followed == 0 && edge < std::ssize(node.edges); ++edge)
            if (edge != last.edge)
                push(edge, {});
        ++node.followed;
        // So that each pair of ranks is pushed once, the first rank is raised only while the second is 0.
        const auto [first, second] = node.edges[last.edge].parts;
        if (reach(second, last.ranks[1] + 1, budget))
            push(last.edge, {last.ranks[0], last.ranks[1] + 1});
        if (last.ranks[1] == 0 && reach(first, last.ranks[0] + 1, budget))
            push(last.edge, {last.ranks[0] + 1, 0});
        if (!node.heap.empty()) {
            std::ranges::pop_heap(node.heap, std::greater());
            node.found.push_back(node.heap.back());
            node.heap.pop_back();
        }
    }
    return rank < node.found.size();
}

std::optional<KBest::Found> KBest::next(Budget& budget) {
    budget.hold(bytes_);
    bool there = false;
    if (root_ >= 0)
        withStack(nodes_[root_].depth, [&] { there = reach(root_, given_, budget); });
    if (!there)
        return std::nullopt;
    Found found{.weight = nodes_[root_].found[given_].weight};
    LAMBENT_ASSERT(given_ == 0 || nodes_[root_].found[given_ - 1].weight <= found.weight);
    for (std::vector<std::pair<int, int>> pending{{root_, static_cast<int>(given_++)}}; !pending.empty();) {
        const auto [id, rank] = pending.back();
        pending.pop_back();
        if (id == 0)
            continue;
        const Way& way = nodes_[id].found[rank];
        const Edge& edge = nodes_[id].edges[way.edge];
        if (edge.link != Link{})
            found.links.push_back(edge.link);
        pending.emplace_back(edge.parts[0], way.ranks[0]);
        pending.emplace_back(edge.parts[1], way.ranks[1]);
    }
    std::ranges::sort(found.links);
    return found;
}

KBest weighLinks(const Forest& forest, const Links& given, const std::function<KBest::Weight(Link)>& weightOf) {
    const std::vector<bool> allowed = linksAllowed(forest, given);
    KBest best;
    std::vector<int> nodes{0};
    for (Forest::Node node = 1; node < forest.nodeCount(); ++node) {
        std::vector<KBest::Edge> edges;
        for (const Forest::Edge& edge : forest.edgesOf(node)) {
            const std::array parts{nodes[edge.parts[0]], nodes[edge.parts[1]]};
            const Link link = edge.link < 0 ? Link() : forest.links()[edge.link];
            if (parts[0] >= 0 && parts[1] >= 0 && (edge.link < 0 || allowed[edge.link]))
                edges.push_back({parts, edge.link < 0 ? 0 : weightOf(link), link});
        }
        nodes.push_back(best.add(std::move(edges)));
    }
    best.setRoot(forest.root() == Forest::none ? -1 : nodes.back());
    return best;
}

} // namespace lambent
