#pragma once

#include "core/draw/graph.h"

namespace lambent {

/// A parse tree or a proof tree, before it has places. A node comes after its children. Several roots stand side by
/// side.
struct Tree {
    struct Node {
        Text text;
        std::vector<int> children;
        Ink ink = Ink::Main;
        bool lit = false;
    };

    std::vector<Node> nodes;
    /// The leaves come first, in the order of the words, and branches may cross to reach them.
    bool overWords = false;
    std::string title;

    int add(Text text, std::vector<int> children = {}) {
        nodes.push_back({std::move(text), std::move(children)});
        return static_cast<int>(nodes.size()) - 1;
    }
};

inline constexpr std::size_t maxTreeNodes = 20'000;

/// Side by side, each under its title. Throws InputError beyond maxTreeNodes.
Figure treesSideBySide(const std::vector<Tree>& trees, const Measure& measure);
/// As in (S (NP Ada) sleeps). Where branches cross, each word has its place, as in the discbracket format.
std::string bracketsOf(const Tree& tree);
Graph graphOf(const Tree& tree, const Measure& measure);

} // namespace lambent
