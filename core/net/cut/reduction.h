#pragma once

#include "core/logic/term.h"
#include "core/net/cut/cut_net.h"
#include "core/net/essential.h"

namespace lambent {

/// A cut between two nodes of a CutNet's frame. Their trees are each other's mirror image.
struct Cut {
    NodeId left = -1;
    NodeId right = -1;
    bool operator==(const Cut&) const = default;
};

struct CutStep {
    std::string_view rule; ///< "axiom", "tensor/par" or "unit"
    std::string text;
};

/// A net with cuts on its way to one without. A step only removes the two nodes of a cut, so every other node keeps
/// its number and its place.
class Reduction {
public:
    /// The net must outlive this object.
    explicit Reduction(const CutNet& net);

    const CutNet& net() const { return *net_; }
    /// In the order of their left ends, so that a cut comes before those that it encloses.
    const std::vector<Cut>& cuts() const { return cuts_; }
    bool isGone(NodeId node) const { return gone_[node]; }
    /// The axiom links, between atoms of the net's frame.
    Links links() const;
    AtomId partnerOf(AtomId atom) const { return partners_[atom]; }

    /// The cut to reduce if the user does not choose: the first between compound formulas, or else the last. Going
    /// from the inside out keeps a planar net planar. Requires that there is a cut.
    std::size_t nextCut() const;
    /// What reducing a cut would do. Cuts count from 0 here.
    CutStep stepAt(std::size_t cut) const;
    void reduce(std::size_t cut);
    /// Takes the steps of Cuts::steps. Throws InputError if one names a cut that is not there.
    void replay(const std::vector<int>& steps);
    /// Reduces nextCut() until there is none.
    void finish();

    /// The links as the conclusion numbers them. Requires that no cut is left.
    Links result() const;
    /// The λ-term of a net that is not classical. Its constants w1, w2 … stand for the words of the net's frame.
    Term term() const;

private:
    const CutNet* net_;
    std::vector<Cut> cuts_;
    Partners partners_;
    std::vector<bool> gone_; // by node
};

} // namespace lambent
