#pragma once

#include "core/lexicon/grammar_index.h"
#include "core/lexicon/lattice.h"

namespace lambent {

/// As latticeOf() without `goal`, but that takes the place of the grammar's and the sentence's own. Its
/// abbreviations must be spelt out. It cannot be set afterwards, since variables and features are filled in for it.
Lattice latticeOf(const GrammarIndex& index, const std::string& sentence, const std::optional<std::string>& goal);

} // namespace lambent
