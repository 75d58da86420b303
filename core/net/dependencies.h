#pragma once

#include "core/net/essential.h"

namespace lambent {

/// From a word to the head of one of its arguments. Words count from 1.
struct Dependency {
    int from = 0; ///< or 0, for the arrow to the head of the whole sentence
    int to = 0;
    bool gap = false; ///< the argument is a hypothesis, which the word `to` binds
    Links links;      ///< those that it alone stands for

    bool operator==(const Dependency&) const = default;
};

/// A modifier (X/X or X\X, perhaps after other arguments) passes on the head of what it modifies, and leaves the
/// arguments of X to that. An argument that is not linked, or that the goal supplies, has no arrow.
std::vector<Dependency> dependenciesOf(const Frame& frame, const Links& links);

/// For each atom the word that has it, from 1. The goal counts as one more word.
std::vector<int> wordsOfAtoms(const ProofStructure& structure);

} // namespace lambent
