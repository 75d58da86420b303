// Moot's search for proof nets (sections 3 to 5). It links the atom that has the fewest possible partners, and
// backtracks at a dead end. The essential net of the current links never has a cycle, and where the search must
// branch, every input can still reach the goal. These conditions are necessary but not sufficient: few linkings are
// finished in vain, but the checker must still judge each finished one. The backtracking is in NetSearch and the
// tests are in the calculus's criterion; this file joins the two, and puts their steps into words.

#include "core/engines/moot/proof_search.h"

#include "core/net/mentions.h"

#include <memory>

namespace lambent {
namespace {

constexpr int rejectedFor(Criterion::Fault fault) {
    return NetSearch::Rejected + static_cast<int>(fault);
}

std::string narrate(const Frame& frame, const Step& step) {
    const Link link{step.span.first, step.span.last};
    const std::string pair = step.reason >= NetSearch::Accepted
                                 ? ""
                                 : mentionOfAtom(frame, link.low) + " to " + mentionOfAtom(frame, link.high);
    switch (step.reason) {
    case NetSearch::Forced: return "Link " + pair + ": one of them has no other partner left.";
    case NetSearch::Chosen: return "Try linking " + pair + ", one of the choices of the most constrained atom.";
    case NetSearch::NotAdmitted:
        if (frame.isClassical())
            return "Linking " + pair + " fails: it closes a part that a switching leaves apart from the rest.";
        return "Linking " + pair + " fails: " + (frame.hasFeatures() ? "features clash, or " : "") +
               "a formula would be proved from an empty antecedent.";
    case NetSearch::NoPartner: return "Dead end: " + mentionOfAtom(frame, link.low) + " has no partner left.";
    case NetSearch::NoConnectedPartner:
        return "Dead end: every partner for " + mentionOfAtom(frame, link.low) + " cuts off an input.";
    case NetSearch::NoMatching:
        return "Dead end: the free atoms cannot all have partners that keep every input connected.";
    case NetSearch::Accepted: return "Every atom is linked, and the checker accepts the net as a proof.";
    case rejectedFor(Criterion::Fault::Bracketing):
        return "Every atom is linked, but the net does not contract to the bracketing.";
    case rejectedFor(Criterion::Fault::Labels):
        return "Every atom is linked, but the equations between their labels have no solution.";
    case rejectedFor(Criterion::Fault::Stuck):
        return "Every atom is linked, but the net's tree cannot be rewritten to one over the antecedent.";
    default:
        return frame.isClassical() ? "Every atom is linked, but not every switching is a tree."
                                   : "Every atom is linked, but a hypothesis escapes its binder.";
    }
}

} // namespace

ProofSearch::ProofSearch(const Frame& frame, Calculus calculus, const Links& given, Trace* trace)
    : criterion_(criterionOf(frame, calculus)), search_(*criterion_, given, trace) {
    if (trace)
        trace->start([own = std::make_shared<Frame>(frame)](const Step& step) { return narrate(*own, step); });
}

std::optional<Proof> ProofSearch::next(Budget& budget) {
    return search_.next(budget) ? std::optional(criterion_->takeProof()) : std::nullopt;
}

} // namespace lambent
