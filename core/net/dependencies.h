#pragma once

#include "core/net/essential.h"

namespace lambent {

/// An arrow from a word to the word that heads one of its arguments. Words count from 1.
struct Dependency {
    int from = 0; ///< or 0, for the arrow to the head of the whole sentence
    int to = 0;
    bool gap = false; ///< the argument is a hypothesis, which the word `to` binds
    Links links;      ///< the axiom links that this arrow alone stands for

    bool operator==(const Dependency&) const = default;
};

/// The dependencies that the links induce. A modifier (X/X or X\X, perhaps after other arguments) passes on the
/// head of the phrase that it modifies, and the arguments of X depend on that head. An argument that is not linked,
/// or that the goal supplies, has no arrow.
std::vector<Dependency> dependenciesOf(const Frame& frame, const Links& links);

/// For each atom, the number of the word that contains it, from 1. The goal counts as one more word.
std::vector<int> wordsOfAtoms(const ProofStructure& structure);

} // namespace lambent
