#pragma once

#include "core/proof/checker.h"
#include "core/prosody/labelling.h"

#include <optional>

namespace lambent {

/// The labels of a proof, recomputed from its words and hypotheses by the rules (17), (18) and (28) of Morrill.
/// Each is a normal form.
struct ProofLabels {
    Labelling labelling;
    std::vector<LabelId> whole; ///< by formula: its label
    std::vector<LabelId> bare;  ///< by formula: the label under its bracket operators
};

/// The labels that figures show; the checker computes its own, in label_check.h. Nothing unless every introduction
/// can withdraw its hypothesis, and the conclusion has the sequent's label.
std::optional<ProofLabels> relabel(const Sequent& sequent, Calculus calculus, const Proof& proof);

} // namespace lambent
