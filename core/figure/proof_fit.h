#pragma once

#include "core/figure/proof_figure.h"

/// Makes derivations meet a width.
namespace lambent {

using TreeMaker = ProofTree (*)(const Sequent&, const Proof&, Lettering);

/// The lettering that elides least while every line of the tree fits `width`. If none fits, the one that elides
/// most.
Lettering elidedToWidth(TreeMaker make, const Sequent& sequent, const Proof& proof, Lettering lettering,
                        double width, const Measure& measure);

/// A derivation and its lemmas, as they stand on the page.
struct TreeRows {
    std::vector<std::vector<ProofTree>> rows;
    std::vector<Text> key; ///< lines that say what is abbreviated
};

/// Sets lemmas apart, besides those of `folds`, and puts as many side by side as fit. The lemmas are made narrow
/// enough to stand in pairs, if that takes less height.
TreeRows treeRowsWithin(const ProofTree& tree, const Folds& folds, double width, const Measure& measure);
Figure treeRowsFigure(const TreeRows& trees, const Measure& measure);

/// Breaks the lines that would make fitchFigure() wider than `width`.
std::vector<FitchLine> fitchWithin(const std::vector<FitchLine>& lines, double width, const Measure& measure);

} // namespace lambent
