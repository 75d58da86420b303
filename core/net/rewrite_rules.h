#pragma once

#include "core/net/essential.h"

/// A net of the modal calculus as one tree, and the rules that rewrite it (Moot and Puite 2002).
///
/// Tensor links are the tree's brackets. Its leaves are nodes of the frame: words and hypotheses. A positive par
/// link (of B/A, A\B or □A) is a Par over the tree of its result. A negative one (of ◇A or A•B) is a Par in the
/// place of its first part, over the tree that derives the whole formula; the second part is a leaf elsewhere. So
/// contractions are rewrite rules just as postulates are, and the net is a proof if the rules lead to a tree over
/// the antecedent.
namespace lambent {

struct RewriteRule {
    ModalTree from;
    ModalTree to;
    int postulate = -1; ///< its number in the sequent; -1 for a contraction
    NodeId par = -1;    ///< the link that a contraction removes
};

/// The postulates that are on and could ever apply in a net of this frame, and then the contractions.
std::vector<RewriteRule> rewriteRulesOf(const Frame& frame);

/// How the tree of a node is made from those of its sources.
struct TreeRecipe {
    ModalTree::Node top;                   ///< a leaf has the node itself for its value
    std::array<NodeId, 2> sources{-1, -1}; ///< the nodes whose trees are its children
};
/// For any node but a positive atom, whose tree is that of its partner.
TreeRecipe recipeOf(const Frame& frame, NodeId node);

/// The tree of a node under the links that are made. A positive atom without a link is a leaf. The node must not
/// lie on a cycle; the goal and a negative atom without a link never do.
ModalTree treeOfNode(const Frame& frame, const Partners& partners, NodeId node);

} // namespace lambent
