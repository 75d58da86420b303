#pragma once

#include "core/lexicon/grammar_index.h"
#include "core/lexicon/lattice.h"

namespace lambent {

/// As the other latticeOf(), but `goal`, if given, overrides both the grammar's goal and one written after the
/// sentence. Its abbreviations must be spelt out. The goal cannot be changed afterwards, since variables and
/// features are filled in for it.
Lattice latticeOf(const GrammarIndex& index, const std::string& sentence, const std::optional<std::string>& goal);

} // namespace lambent
