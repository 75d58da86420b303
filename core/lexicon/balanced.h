#pragma once

#include "core/lexicon/composition.h"

namespace lambent {

/// For each entry, whether it may be in a choice of entries whose atoms pair up, features aside. The entries are in
/// the order of their first words.
std::vector<bool> mayBalance(const std::vector<TypedStretch>& entries, int words, TypeTable::Id goal,
                             const TypeTable& types);

} // namespace lambent
