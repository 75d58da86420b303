#pragma once

#include "core/figure/figure.h"
#include "core/figure/proof_tree.h"

namespace lambent {

/// Draws a categorialTree() as linguists do: the words along the top, and each step as a rule under the stretch
/// that it joins. What is wider than `width` is cut into numbered phrases, which are derived first and then stand
/// as one word. A step is tagged with its node's id, and a word as a word.
Figure categorialFigure(const ProofTree& tree, std::optional<double> width, const Measure& measure);

} // namespace lambent
