#pragma once

#include "core/draw/figure.h"
#include "core/figure/proof_tree.h"

#include <set>

namespace lambent {

/// The nodes whose subproofs are set apart as lemmas.
using Folds = std::set<int>;

/// Whether a node has a subproof to set apart.
bool canFold(const ProofTree& tree, int node);
/// Adds folds until no tree is wider than `width`, or than its longest line needs.
Folds foldedToWidth(const ProofTree& tree, Folds folds, double width, const Measure& measure);
/// The main tree, and then the lemmas D₁, D₂ … in the order in which they are cited.
std::vector<ProofTree> lemmasOf(const ProofTree& tree, const Folds& folds);
/// foldedToWidth() and lemmasOf() in one. The trees stay within `width` provided that their single lines do: a
/// lemma is cited by its name alone if there is no room for its conclusion.
std::vector<ProofTree> lemmasWithin(const ProofTree& tree, const Folds& folds, double width,
                                    const Measure& measure);

/// The trees one below the other. A conclusion and its rule are tagged with the node's id.
Figure treesFigure(const std::vector<ProofTree>& trees, const Measure& measure);
/// The indent for each level of subderivation, and the sum of the gaps on both sides of the column of formulas.
inline constexpr double fitchIndent = 16;
inline constexpr double fitchGaps = 14 + 36;

/// Draws a Fitch-style deduction. Each line is tagged with its node.
Figure fitchFigure(const std::vector<FitchLine>& lines, const Measure& measure);

} // namespace lambent
