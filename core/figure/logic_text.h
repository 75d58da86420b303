#pragma once

#include "core/draw/text.h"
#include "core/logic/term.h"

namespace lambent {

/// Formulas, prosodic labels, words and λ-terms as mathematical text.

/// With `bare`, the formula's own bracket operators are left out.
Text formulaText(const Sequent& sequent, FormulaId formula, bool bare = false);
Text connectiveText(const Sequent& sequent, FormulaId formula);
Text bracketsText(int brackets);
Text prosodyText(const Prosody& term);
/// The word of an antecedent formula, counted from 0, or else its name w₁, w₂ …
Text wordText(const Sequent& sequent, std::size_t index);
/// The constants w₁, w₂ … are shown as the `words`, if there are any. A term too large to print gives a remark that
/// says so.
Text termText(const Term& term, const std::vector<std::string>& words);

} // namespace lambent
