#pragma once

#include "core/proof/checker.h"

namespace lambent {

/// The checker's last step in a labelled calculus, for lines that are a proof of the sequent in LP. It works the
/// labels out from the words and the hypotheses, by the rules (17), (18) and (28) of Morrill. True if every
/// introduction can withdraw its hypothesis, and the conclusion has the sequent's label.
bool labelsHold(const Sequent& sequent, Calculus calculus, const std::vector<Proof::Line>& lines);

} // namespace lambent
