#pragma once

#include "core/net/cut/cuts.h"
#include "core/net/frame.h"

#include <optional>

namespace lambent {

/// Proofs joined by cuts, in one frame. A cut is a tensor of its two formulas, and stands among the roots where the
/// host had its formula: A ⊗ A^⊥ in a classical frame, and otherwise A\A.
class CutNet {
public:
    /// Throws InputError unless the calculus has plain nets, each part is a proof, and each fits its place.
    CutNet(const Cuts& cuts, Calculus calculus);

    Calculus calculus() const { return calculus_; }
    /// Unless it is classical, its sequent has words: the proofs' own, or else w₁, w₂ … as in the conclusion.
    const Frame& frame() const { return *frame_; }
    const Links& links() const { return links_; }
    /// The roots that are cuts, from left to right.
    const std::vector<NodeId>& cuts() const { return cuts_; }
    /// The sequent of the other roots. It has words only if one of the proofs had.
    const Sequent& conclusion() const { return conclusion_; }

private:
    Calculus calculus_;
    std::optional<Frame> frame_;
    Links links_;
    std::vector<NodeId> cuts_;
    Sequent conclusion_;
};

/// Throws InputError unless nets of this calculus can be cut.
void checkHasCut(Calculus calculus);

/// The formula of `right`, from 1, that the last formula of `left` is cut against. `at` counts the formulas that
/// were written to the left of the arrow, if there are any. Without it, the first of those that fits is taken, or
/// the first formula of a one-sided sequent. Throws InputError if the two do not fit.
int placeOfCut(const Sequent& left, const Sequent& right, std::optional<int> at = {});
/// Every value of `at` that fits.
std::vector<int> fittingPlaces(const Sequent& left, const Sequent& right);

CutPart cutPartOf(Sequent sequent, Links links, int at = 0);

} // namespace lambent
