#include "core/support/strata.h"

// Boost 1.74 does not know that libc++ has dropped std::unary_function.
#include <boost/config.hpp>
#ifndef BOOST_NO_CXX98_FUNCTION_BASE
#define BOOST_NO_CXX98_FUNCTION_BASE
#endif

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/strong_components.hpp>

#include <algorithm>

namespace lambent {
namespace {

using Successors = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>;

std::vector<int> cycleThrough(const Successors& graph, Strata::Edge edge) {
    std::vector<int> before(num_vertices(graph), -1);
    before[edge.to] = edge.from;
    std::vector<int> queue{edge.to};
    for (std::size_t at = 0; at < queue.size(); ++at) {
        for (const std::size_t next : boost::make_iterator_range(adjacent_vertices(queue[at], graph))) {
            if (before[next] < 0) {
                before[next] = queue[at];
                queue.push_back(static_cast<int>(next));
            }
        }
    }
    std::vector<int> cycle;
    for (int node = before[edge.from]; node != edge.from; node = before[node])
        cycle.push_back(node);
    cycle.push_back(edge.from);
    std::ranges::reverse(cycle);
    return cycle;
}

} // namespace

Strata::Strata(int nodes, const std::vector<Edge>& edges) : levels(nodes) {
    Successors graph(nodes);
    for (const Edge edge : edges)
        add_edge(edge.from, edge.to, graph);
    // Tarjan's method numbers a component after all those that it reaches.
    std::vector<int> components(nodes);
    std::vector<int> heights(strong_components(graph, components.data()));
    std::vector<Edge> sorted = edges;
    std::ranges::stable_sort(sorted, {}, [&](Edge edge) { return components[edge.from]; });
    for (const Edge edge : sorted) {
        if (edge.strict && components[edge.from] == components[edge.to]) {
            cycle = cycleThrough(graph, edge);
            return;
        }
        int& height = heights[components[edge.from]];
        height = std::max(height, heights[components[edge.to]] + (edge.strict ? 1 : 0));
    }
    for (int node = 0; node < nodes; ++node)
        levels[node] = heights[components[node]];
}

} // namespace lambent
