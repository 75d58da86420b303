#pragma once

#include "core/logic/term.h"

namespace lambent {

/// Reads the terms of docs/grammars.md. A name that nothing binds is a constant. Throws InputError with a column.
Term parseTerm(std::string_view text);

/// Whether `c` can be part of a name in a term.
bool isTermLetter(char32_t c);

/// A word as the name of a constant that parseTerm() reads back.
std::string constantFor(std::string_view word);

/// The constants that bind a variable when they are applied to an abstraction.
inline bool isQuantifier(std::string_view name) {
    return name == "forall" || name == "exists" || name == "iota";
}

} // namespace lambent
