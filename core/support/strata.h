#pragma once

#include <vector>

namespace lambent {

/// Levels for the nodes of a graph, such that no edge leads to a higher level and a strict one leads to a lower.
struct Strata {
    struct Edge {
        int from;
        int to;
        bool strict = false;
    };
    Strata(int nodes, const std::vector<Edge>& edges);

    std::vector<int> levels;
    /// Empty if the levels exist. Otherwise the nodes of a shortest cycle through some strict edge, starting at
    /// that edge's source.
    std::vector<int> cycle;
};

} // namespace lambent
