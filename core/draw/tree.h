#pragma once

#include "core/draw/graph.h"

namespace lambent {

/// A parse tree or a proof tree, before it is laid out. A node comes after its children. Several roots stand side
/// by side.
struct Tree {
    struct Node {
        Text text;
        std::vector<int> children;
        Ink ink = Ink::Main;
        bool lit = false;
        Pen pen = Pen::Tensor; ///< of the lines to its children, unless `overWords`
        Tag tag;
    };

    std::vector<Node> nodes;
    /// If set, the leaves come first in `nodes`, in the order of the words, and branches may cross to reach them.
    bool overWords = false;
    std::string title;
    double storey = 52; ///< from a node down to its children, unless `overWords`

    int add(Text text, std::vector<int> children = {}) {
        nodes.push_back({std::move(text), std::move(children)});
        return static_cast<int>(nodes.size()) - 1;
    }
};

inline constexpr std::size_t maxTreeNodes = 20'000;

/// Draws the trees side by side, each under its title if there are several. Throws InputError for a tree of more
/// than maxTreeNodes nodes.
Figure treesSideBySide(const std::vector<Tree>& trees, const Measure& measure);
/// The tree as text, such as (S (NP Ada) sleeps). If branches cross, each word is preceded by its position, as in
/// the discbracket format.
std::string bracketsOf(const Tree& tree);
Graph graphOf(const Tree& tree, const Measure& measure);

} // namespace lambent
