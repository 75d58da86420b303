#pragma once

#include "core/lexicon/lattice.h"

namespace lambent {

/// Entries whose words need not be neighbours, such as (rings, up). Internal to this folder.

/// Each way to find the entry's words in a sentence whose repeated words are numbered. The edges have their places,
/// and no states. Throws InputError if there are too many.
std::vector<Lattice::Edge> placingsOf(const LexicalEntry& entry, const Prosody& sentence);

/// Gives a lattice the paths on which these edges cover each of so many words once. A state is the first word that
/// is not covered, with the later ones that are. Throws InputError if there are too many.
void joinPlacings(std::vector<Lattice::Edge> edges, int words, Lattice& lattice);

} // namespace lambent
