#pragma once

#include "core/lexicon/type_table.h"
#include "core/support/budget.h"

#include <set>

namespace lambent {

/// The type of the words from `from` up to `to`.
struct TypedStretch {
    int from = 0;
    int to = 0;
    TypeTable::Id type = 0;
};

/// The types that the grammar's variable takes in the derivations of the goal by CCG's application, harmonic
/// composition and raising of atoms. Features are carried along, and need not match. Throws Stopped.
std::set<TypeTable::Id> composedValues(const std::vector<TypedStretch>& entries, int words, TypeTable::Id goal,
                                       TypeTable& types, Budget& budget);

/// Whether the rules of composedValues() derive the goal only once crossed composition and substitution are added.
/// Throws Stopped.
bool needsCrossing(const std::vector<TypedStretch>& entries, int words, TypeTable::Id goal, TypeTable& types,
                   Budget& budget);

} // namespace lambent
