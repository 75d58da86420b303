#pragma once

#include "core/draw/figure.h"
#include "core/logic/term.h"
#include "core/proof/checker.h"

namespace lambent {

/// A meaning with each DRS as a box: its referents on top, and its conditions below a line. What is presupposed
/// stands first, in a dashed box. Parts that are too wide for `width` stand below each other.
Figure meaningFigure(const Term& meaning, double width, const Measure& measure);
/// The meaning of a proof; or its term, if the sequent has no lexical meanings.
Figure meaningFigure(const Sequent& sequent, const Proof& proof, double width, const Measure& measure);

} // namespace lambent
