#pragma once

#include "core/draw/lines.h"
#include "core/figure/proof_tree.h"

namespace lambent {

/// Draws a categorialTree() as linguists do: the words along the top, and each step as a rule under the stretch
/// that it joins. What is wider than the room is cut into numbered phrases, which are derived first and then stand
/// as one word. In a low room they are cut shorter, to stand side by side. A step is tagged with its node's id, and
/// a word as a word.
Figure categorialFigure(const ProofTree& tree, const Room& room, const Measure& measure);

} // namespace lambent
