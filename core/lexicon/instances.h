#pragma once

#include "core/lexicon/lattice.h"

/// Some entries stand for several types (by a variable, or by features that subsume), or for a new meaning at each
/// use (by fresh constants). These functions spell such entries out for one sentence.
namespace lambent {

/// Replaces each edge by its instances: fills in the grammar's variable, and spells out features that subsume.
/// `lattice` must already have its goal and the grammar's omissions. It gains an omission if a limit leaves
/// instances out, and loses those of scope Crossing unless the sentence may need crossing. Throws InputError.
void spellOutTypes(std::vector<Lattice::Edge>& edges, int words, const Grammar& grammar, Lattice& lattice);

/// Renames each entry's fresh constants by the position of its first word (x becomes x_3), so that no other word
/// has them.
void nameFreshConstants(std::vector<Lattice::Edge>& edges);

} // namespace lambent
