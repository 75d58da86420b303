#pragma once

#include "core/lexicon/lattice.h"

/// Entries that stand for several, or for another at each use. They are spelt out for one sentence.
namespace lambent {

/// Fills in the grammar's variable, and spells out features that subsume. What a limit leaves out becomes an
/// omission of the lattice, which must have its goal and the grammar's omissions. That of crossing goes unless the
/// sentence needs it. Throws InputError.
void spellOutTypes(std::vector<Lattice::Edge>& edges, int words, const Grammar& grammar, Lattice& lattice);

/// Numbers the fresh constants of each entry by its first word, so that no other word has them.
void nameFreshConstants(std::vector<Lattice::Edge>& edges);

} // namespace lambent
