#pragma once

#include "core/logic/sequent.h"

#include <string_view>

namespace lambent {

inline constexpr int maxNesting = 1000;
inline constexpr int maxAtoms = 20000;

/// Reads the notation of docs/notation.md. Throws InputError with a column.
Sequent parseSequent(std::string_view text, Notation notation, Dialect dialect);
/// With `modal` the dialect is Labelled, and otherwise Plain.
Sequent parseSequent(std::string_view text, Notation notation = Notation::Lambek, bool modal = false);

/// Whether some input is meant as a sequent rather than a sentence.
bool hasSequentArrow(std::string_view input);

std::string_view nameOf(Notation notation);
Notation notationNamed(std::string_view name);

} // namespace lambent
