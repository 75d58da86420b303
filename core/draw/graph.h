#pragma once

#include "core/draw/figure.h"

namespace lambent {

/// Labels and the edges between them, before they are laid out.
struct Graph {
    struct Edge {
        int from = 0;
        int to = 0;
        Pen pen = Pen::Tensor;
        bool arrow = true;
        Ink ink = Ink::Main;
    };

    std::vector<Label> nodes; ///< each with a name of its own
    std::vector<Edge> edges;
    std::vector<std::vector<int>> rows; ///< for DOT: nodes that stand side by side, in order
    double rankGap = 24;
    bool sideways = false; ///< the ranks run from left to right
};

/// The most nodes that layOut() accepts. Graphviz cannot be interrupted, and takes seconds on a larger graph.
inline constexpr std::size_t maxGraphNodes = 1500;

/// Lays a graph out in ranks, with Graphviz's dot. The figure has a label for each node and a
/// stroke for each edge, in their order. It may be called from any thread. Throws InputError if the graph is too
/// large, or Graphviz fails.
Figure layOut(const Graph& graph);

} // namespace lambent
