#pragma once

#include "core/lexicon/composition.h"

namespace lambent {

/// For each entry, whether it may belong to a choice of entries that covers the sentence and whose atoms pair up,
/// features aside. False is certain; true is not. `entries` must be sorted by their first words.
std::vector<bool> mayBalance(const std::vector<TypedStretch>& entries, int words, TypeTable::Id goal,
                             const TypeTable& types);

} // namespace lambent
