#pragma once

#include "core/net/proof_structure.h"

namespace lambent {

/// The proof structure of a sequent: its formulas unfolded into polarised trees (Moot, section 2.2). A node has the
/// number of its formula in the sequent. The roots are the antecedent formulas, and then the goal. In a classical
/// sequent they are the conclusions, a negated atom is negative, and 1 and ⊥ are a tensor and a par of no premises.
class Frame : public ProofStructure {
public:
    explicit Frame(Sequent sequent);

    const Sequent& sequent() const { return sequent_; }
    NodeId goal() const { return sequent_.goal; }
    bool isClassical() const { return sequent_.classical; }
    /// The atom as it was written, with its features.
    const std::string& name(AtomId atom) const { return sequent_.textOfAtom(nodeOf(atom)); }
    /// Whether links must also unify the arguments of their atoms.
    bool hasFeatures() const { return !sequent_.featured.empty(); }
    int modeOf(NodeId node) const { return sequent_.formulas[node].mode; }

    /// The antecedent formula or hypothesis whose results lead to this negative node.
    NodeId inputOf(NodeId node) const;

    /// For messages: "np₃" for an atom, and the formula for any other node.
    std::string describe(NodeId node) const;
    std::string label(AtomId atom) const { return describe(nodeOf(atom)); }

private:
    // These builders are hidden, since adding a node would make the frame disagree with its sequent.
    using ProofStructure::addAtom;
    using ProofStructure::addCut;
    using ProofStructure::addPar;
    using ProofStructure::addTensor;

    void unfold(NodeId id, bool positive, NodeId parent);
    void unfoldClassical();

    Sequent sequent_;
};

/// Returns the links sorted and without duplicates. Throws InputError if a link does not join matching atoms, or an
/// atom is in two links.
Links validated(const Frame& frame, Links links);

/// The sum of the links' lengths, with the goal's atoms moved to the front (Moot, figure 9). A
/// classical sequent has no goal.
long long weightOf(const Frame& frame, const Links& links);
long long weightOf(const Frame& frame, Link link);

} // namespace lambent
