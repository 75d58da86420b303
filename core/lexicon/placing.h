#pragma once

#include "core/lexicon/lattice.h"

namespace lambent {

/// Entries whose words need not be neighbours, such as (rings, up). Internal to this folder.

/// An edge for each way to find the entry's words in a sentence whose repeated words are numbered. The edges have
/// `places`, but `from` and `to` are left to joinPlacings(). Throws InputError if there are too many.
std::vector<Lattice::Edge> placingsOf(const LexicalEntry& entry, const Prosody& sentence);

/// Fills `lattice` with these edges, so that each path covers each of the `words` words exactly once. A state
/// stands for the first word that is not yet covered, together with the later words that are. Throws InputError if
/// there are too many edges.
void joinPlacings(std::vector<Lattice::Edge> edges, int words, Lattice& lattice);

} // namespace lambent
