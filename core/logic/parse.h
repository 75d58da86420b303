#pragma once

#include "core/logic/one_sided.h"

#include <string_view>

namespace lambent {

inline constexpr int maxNesting = 1000;
inline constexpr int maxAtoms = 20000;

/// Reads the notation of docs/notation.md. Throws InputError with a column.
Sequent parseSequent(std::string_view text, Notation notation, Dialect dialect);
/// With `modal` the dialect is Labelled, and otherwise Plain.
Sequent parseSequent(std::string_view text, Notation notation = Notation::Lambek, bool modal = false);

/// Reads a classical sequent as it is written, which parseSequent() would go on to make one-sided.
TwoSided parseTwoSided(std::string_view text, Notation notation);

/// Whether a sequent has a negation, a par or the sign ⊥, and so needs a classical calculus.
bool hasClassicalSigns(std::string_view text);
/// The dialect for a sequent whose calculus the user has not named: `usual`, unless it has classical signs.
inline Dialect dialectFor(std::string_view text, Dialect usual) {
    return hasClassicalSigns(text) ? Dialect::Classical : usual;
}

/// Whether some input is meant as a sequent rather than a sentence.
bool hasSequentArrow(std::string_view input);

std::string_view nameOf(Notation notation);
Notation notationNamed(std::string_view name);

} // namespace lambent
