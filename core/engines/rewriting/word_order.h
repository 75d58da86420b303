#pragma once

#include "core/net/rewriter.h"

namespace lambent {

/// What the postulates leave of the order of words; word_order.cpp says how that is derived. It rules out only
/// trees that are in no proof.
class WordOrder {
public:
    /// The frame and the rewriter must outlive this object.
    WordOrder(const Frame& frame, const Rewriter& rewriter);

    /// Whether no postulate can move this word, counted from 1, in any net. The fixed words of a subtree are in
    /// their order, and there is no other fixed word between them.
    bool isFixed(int word) const { return !moving_[frame_->sequent().antecedent[word - 1]]; }
    /// False if the tree has words, or a word and a hypothesis, in an order that no rewriting puts right.
    bool admits(Rewriter::Id tree) { return factsOf(tree).possible; }

private:
    /// A set of kinds of branch. A kind is the child of a unary mode, or one of the two children of a binary mode.
    using Branches = std::uint64_t;
    /// About the leaves that can be reached from the top by branches that stay.
    struct Facts {
        bool possible = true;
        int first = 0; // the first and the last word; 0 if there is none
        int last = 0;
        bool atStart = false; // it has a hypothesis that must come before all else
        bool atEnd = false;
    };
    /// If all the `premises` stay, the `conclusions` must stay too; and for `impossible`, they must not all stay.
    struct Condition {
        Branches premises = 0;
        Branches conclusions = 0;
        bool impossible = false;
    };

    Branches branchOf(ModalTree::Node node, int child) const;
    void addConditions(const RewriteRule& rule);
    void search(Branches mobile, std::vector<Branches>& tried, std::vector<Branches>& found) const;
    std::vector<bool> movingNodes(Branches mobile) const;
    bool stays(ModalTree::Node node, int child) const { return usable_ && (branchOf(node, child) & mobile_) == 0; }
    Facts factsOfLeaf(const Rewriter::Tree& leaf) const;
    Facts factsOf(Rewriter::Id id);

    const Frame* frame_;
    const Rewriter* rewriter_;
    std::vector<ModalTree::Node> brackets_; // those of the postulates; each has two bits in Branches
    std::vector<Condition> conditions_;
    bool usable_ = false; // if false, nothing is known to stay
    Branches mobile_ = 0;
    std::vector<bool> moving_; // by node: whether its tree may hang under a mobile branch
    std::vector<std::optional<Facts>> facts_;
};

} // namespace lambent
