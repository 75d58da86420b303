#pragma once

#include "core/draw/text.h"
#include "core/proof/checker.h"
#include "core/proof/reading.h"

namespace lambent {

/// A normal term as a formula of logic, such as ∀x. man(x) → love(mary, x). Arguments keep the term's order.
/// A DRS is written [x y | man(x), love(x, y)].
Text logicText(const Term& term);
/// The same for a condition of a DRS, or its translation: `eq` is = and `unknown` is a question mark.
Text conditionText(const Term& term);

inline constexpr std::string_view noNormalForm =
    "the meaning was stopped, since it does not seem to have a normal form";

/// The meaning as logic if the sequent has lexical meanings, and otherwise the proof's term. A classical proof has
/// only its links to show.
Text readingText(const Sequent& sequent, const Proof& proof);

} // namespace lambent
