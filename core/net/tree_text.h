#pragma once

#include "core/net/reason.h"
#include "core/net/rewriting.h"

/// The trees of modal nets, and their rewriting, in words.
namespace lambent {

/// The name of the hypothesis that a leaf stands for: x, y, z and so on, in the order of the frame.
std::string hypothesisName(const Frame& frame, NodeId leaf);
/// A subtree in brackets, as in (Kim, (likes, ⟨x⟩)). A negative par link is shown as the hypothesis that it
/// provides, and a positive one as braces around its tree.
std::string treeText(const Frame& frame, const ModalTree& tree, int place = 0);
/// What a move does to the tree, as a sentence.
std::string describe(const Frame& frame, const std::vector<RewriteRule>& rules, Move move, const ModalTree& tree);

/// What keeps the tree of a whole net from being one over the antecedent; nothing if it is one.
struct TreeFault {
    int place = 0;
    std::vector<NodeId> nodes;
    std::string text; ///< a sentence
};
std::optional<TreeFault> faultOfTree(const Frame& frame, const ModalTree& tree);
/// For a net that is a proof of LP, and whose rewriting has failed.
Reason reasonOfStuck(const Frame& frame, const Rewriting& rewriting);

} // namespace lambent
