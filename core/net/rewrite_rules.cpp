#include "core/net/rewrite_rules.h"

#include <algorithm>
#include <utility>

namespace lambent {
namespace {

RewriteRule contractionOf(const Frame& frame, NodeId link) {
    const Frame::Node& node = frame[link];
    const int mode = frame.modeOf(link);
    const ModalTree rest = ModalTree::variable(0);
    ModalTree from;
    if (!node.positive)
        from = node.isUnary()
                   ? ModalTree::unary(mode, ModalTree::par(link, rest))
                   : ModalTree::binary(mode, ModalTree::par(link, rest), ModalTree::leaf(node.premises[1]));
    else if (node.isUnary())
        from = ModalTree::par(link, ModalTree::unary(mode, rest));
    else if (node.connective == Connective::Over)
        from = ModalTree::par(link, ModalTree::binary(mode, rest, ModalTree::leaf(node.argument)));
    else
        from = ModalTree::par(link, ModalTree::binary(mode, ModalTree::leaf(node.argument), rest));
    return {from, rest, -1, link};
}

} // namespace

std::vector<RewriteRule> rewriteRulesOf(const Frame& frame) {
    std::vector<ModalTree::Node> brackets; // those that a tree can have
    const auto canOccur = [&](ModalTree::Node node) {
        return node.kind == ModalTree::Kind::Leaf || std::ranges::find(brackets, node) != brackets.end();
    };
    const auto note = [&](ModalTree::Node node) {
        if (!canOccur(node))
            brackets.push_back(node);
    };
    for (NodeId node = 0; node < frame.nodeCount(); ++node)
        if (!frame[node].isAtom() && !frame[node].isPar())
            note({frame[node].isUnary() ? ModalTree::Kind::Unary : ModalTree::Kind::Binary, frame.modeOf(node)});

    const std::vector<Postulate>& postulates = frame.sequent().postulates;
    const auto applies = [&](const Postulate& postulate) {
        return postulate.on && std::ranges::all_of(postulate.right.nodes(), canOccur);
    };
    for (std::size_t known = 0; std::exchange(known, brackets.size()) < brackets.size();)
        for (const Postulate& postulate : postulates)
            if (applies(postulate))
                std::ranges::for_each(postulate.left.nodes(), note);

    std::vector<RewriteRule> rules;
    for (int number = 0; number < std::ssize(postulates); ++number)
        if (applies(postulates[number]))
            rules.push_back({postulates[number].right, postulates[number].left, number});
    for (NodeId node = 0; node < frame.nodeCount(); ++node)
        if (frame[node].isPar())
            rules.push_back(contractionOf(frame, node));
    return rules;
}

TreeRecipe recipeOf(const Frame& frame, NodeId node) {
    using enum ModalTree::Kind;
    if (const Frame::Node& own = frame[node]; own.positive) {
        if (own.isPar())
            return {{Par, node}, {own.next(), -1}};
        return {{own.isUnary() ? Unary : Binary, frame.modeOf(node)}, frame.sequent().formulas[node].operands};
    }
    const NodeId whole = frame[node].parent;
    if (whole < 0 || frame[whole].positive || (frame[whole].isPar() && frame[whole].premises[1] == node))
        return {{Leaf, node}};
    if (frame[whole].isPar())
        return {{Par, whole}, {whole, -1}};
    if (frame[whole].isUnary())
        return {{Unary, frame.modeOf(whole)}, {whole, -1}};
    const NodeId argument = frame[whole].argument;
    return {{Binary, frame.modeOf(whole)},
            frame[whole].connective == Connective::Over ? std::array{whole, argument}
                                                        : std::array{argument, whole}};
}

ModalTree treeOfNode(const Frame& frame, const Partners& partners, NodeId node) {
    std::vector<ModalTree::Node> nodes;
    for (std::vector<NodeId> pending{node}; !pending.empty();) {
        const NodeId next = pending.back();
        pending.pop_back();
        if (frame[next].isAtom() && frame[next].positive) {
            if (const AtomId partner = partners[frame[next].atoms.first]; partner != 0)
                pending.push_back(frame.nodeOf(partner));
            else
                nodes.push_back({ModalTree::Kind::Leaf, next});
            continue;
        }
        const TreeRecipe recipe = recipeOf(frame, next);
        nodes.push_back(recipe.top);
        for (int child = recipe.top.children(); child-- > 0;)
            pending.push_back(recipe.sources.at(child));
    }
    return ModalTree(std::move(nodes));
}

} // namespace lambent
