#pragma once

#include <array>
#include <vector>

namespace lambent {

/// The components of a graph, and its bridges: the edges that are on no cycle. One depth-first walk finds both.
class Bridges {
public:
    using Edge = std::array<int, 2>;

    Bridges(int vertices, std::vector<Edge> edges);

    int componentCount() const { return components_; }
    int componentOf(int vertex) const { return vertices_[vertex].component; }
    bool isBridge(int edge) const { return vertices_[lowerEnd(edge)].bridgeAbove == edge; }
    /// For a bridge and a vertex of its component: whether the vertex is on the side of the bridge's first end.
    bool isOnFirstSide(int bridge, int vertex) const;
    /// How many vertices are on the smaller side of a bridge.
    int smallerSide(int bridge) const;

private:
    struct Vertex {
        int component = -1;
        int entered = 0; // its descendants in the walk were entered from `entered` up to `left`
        int left = 0;
        int bridgeAbove = -1;
    };

    int lowerEnd(int edge) const;
    void walkFrom(int root, const std::vector<int>& starts, const std::vector<int>& incident);

    std::vector<Edge> edges_;
    std::vector<Vertex> vertices_;
    std::vector<int> sizes_; // by component
    int components_ = 0;
    int clock_ = 0;
};

} // namespace lambent
