#include "core/net/bridges.h"

#include <algorithm>
#include <numeric>

namespace lambent {

Bridges::Bridges(int vertices, std::vector<Edge> edges)
    : edges_(std::move(edges)), vertices_(static_cast<std::size_t>(vertices)) {
    // The edges at vertex v are incident[starts[v]] up to incident[starts[v + 1]].
    std::vector<int> starts(vertices_.size() + 1);
    for (const Edge& edge : edges_)
        for (const int end : edge)
            ++starts[end];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<int> incident(2 * edges_.size());
    for (int edge = 0; edge < std::ssize(edges_); ++edge)
        for (const int end : edges_[edge])
            incident[--starts[end]] = edge;
    for (int root = 0; root < vertices; ++root)
        if (vertices_[root].component < 0)
            walkFrom(root, starts, incident);
}

void Bridges::walkFrom(int root, const std::vector<int>& starts, const std::vector<int>& incident) {
    struct Visit {
        int vertex;
        int via;
        int next;     // a place in `incident`
        int earliest; // the earliest vertex that an edge from here or below leads back to
    };
    std::vector<Visit> path;
    const auto enter = [&](int vertex, int via) {
        vertices_[vertex] = {components_, clock_};
        path.push_back({vertex, via, starts[vertex], clock_++});
    };
    for (enter(root, -1); !path.empty();) {
        Visit& visit = path.back();
        if (visit.next < starts[visit.vertex + 1]) {
            const int edge = incident[visit.next++];
            const int other = edges_[edge][0] + edges_[edge][1] - visit.vertex;
            if (vertices_[other].component < 0)
                enter(other, edge);
            else if (edge != visit.via)
                visit.earliest = std::min(visit.earliest, vertices_[other].entered);
            continue;
        }
        const Visit done = visit;
        path.pop_back();
        Vertex& vertex = vertices_[done.vertex];
        vertex.left = clock_;
        vertex.bridgeAbove = done.earliest == vertex.entered ? done.via : -1;
        if (!path.empty())
            path.back().earliest = std::min(path.back().earliest, done.earliest);
    }
    sizes_.push_back(clock_ - vertices_[root].entered);
    ++components_;
}

int Bridges::lowerEnd(int edge) const {
    const auto [first, second] = edges_[edge];
    return vertices_[first].entered > vertices_[second].entered ? first : second;
}

bool Bridges::isOnFirstSide(int bridge, int vertex) const {
    const Vertex& lower = vertices_[lowerEnd(bridge)];
    const bool below = lower.entered <= vertices_[vertex].entered && vertices_[vertex].entered < lower.left;
    return below == (lowerEnd(bridge) == edges_[bridge][0]);
}

int Bridges::smallerSide(int bridge) const {
    const Vertex& lower = vertices_[lowerEnd(bridge)];
    return std::min(lower.left - lower.entered, sizes_[lower.component] - (lower.left - lower.entered));
}

} // namespace lambent
