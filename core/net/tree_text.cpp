#include "core/net/tree_text.h"

#include "core/logic/term.h"
#include "core/net/mentions.h"
#include "core/support/text.h"

#include <algorithm>

namespace lambent {
namespace {

/// The number of a word from 1, or 0 for any other node.
int wordOfLeaf(const Frame& frame, NodeId node) {
    return frame[node].parent < 0 && node != frame.goal() ? wordOfAtom(frame, frame[node].atoms.first) : 0;
}

std::string leafText(const Frame& frame, NodeId node) {
    if (const int word = wordOfLeaf(frame, node); word > 0)
        return hasWords(frame) ? frame.sequent().words[word - 1] : "w" + subscript(static_cast<std::size_t>(word));
    return frame[node].positive ? frame.describe(node) : lowered(hypothesisName(frame, node));
}

std::string modeMark(const Frame& frame, int mode) {
    return mode < 0 ? "" : "_" + frame.sequent().modes[mode];
}

std::string shortTreeText(const Frame& frame, const ModalTree& tree, int place) {
    return shortened(treeText(frame, tree, place), 160);
}

/// The shape that a par link needs in order to contract.
std::string neededBy(const Frame& frame, NodeId link) {
    const Frame::Node& node = frame[link];
    const std::string mode = modeMark(frame, frame.modeOf(link));
    const auto name = [&](NodeId part) { return leafText(frame, part); };
    if (node.isUnary())
        return "⟨" + (node.positive ? "…" : name(node.premises[0])) + "⟩" + mode;
    if (!node.positive)
        return "(" + name(node.premises[0]) + ", " + name(node.premises[1]) + ")" + mode;
    return (node.connective == Connective::Over ? "(…, " + name(node.argument)
                                                : "(" + name(node.argument) + ", …") +
           ")" + mode;
}

/// The place of the nearest par link above a place, or -1.
int parAbove(const ModalTree& tree, int place) {
    for (int above = place; above-- > 0;)
        if (tree[above].kind == ModalTree::Kind::Par && tree.endOf(above) > place)
            return above;
    return -1;
}

/// Blames the last par link, which has none below it.
std::optional<TreeFault> parLeftIn(const Frame& frame, const ModalTree& tree) {
    for (int place = tree.size(); place-- > 0;) {
        if (tree[place].kind != ModalTree::Kind::Par)
            continue;
        const NodeId link = tree[place].value;
        const int shown = frame[link].positive ? place + 1 : parAbove(tree, place) + 1;
        return TreeFault{place,
                         {link},
                         "The par link of " + mentionOf(frame, link) + " cannot contract: it needs " +
                             neededBy(frame, link) + ", and the tree is stuck at " +
                             shortTreeText(frame, tree, shown) + "."};
    }
    return std::nullopt;
}

std::optional<TreeFault> disorderIn(const Frame& frame, const ModalTree& tree) {
    const std::vector<NodeId>& words = frame.sequent().antecedent;
    const std::vector<int> leaves = tree.leaves();
    const auto [found, wanted] = std::ranges::mismatch(leaves, words);
    if (found == leaves.end() || wanted == words.end())
        return leaves.size() == words.size() ? std::nullopt
                                             : std::optional(TreeFault{0, {}, "The tree lacks some of the words."});
    const auto named = [&](NodeId node) {
        return hasWords(frame) ? inQuotes(leafText(frame, node)) : leafText(frame, node);
    };
    return TreeFault{tree.placeOf(*found),
                     {*found, *wanted},
                     "Every par link contracts, but " + named(*found) + " comes before " + named(*wanted) +
                         ": the tree is stuck at " + shortTreeText(frame, tree, 0) + "."};
}

} // namespace

std::string hypothesisName(const Frame& frame, NodeId leaf) {
    std::size_t earlier = 0;
    for (NodeId node = 0; node < frame.nodeCount(); ++node) {
        const NodeId whole = frame[node].parent;
        const bool isHypothesis = !frame[node].positive && whole >= 0 && frame[whole].isPar();
        const bool before = std::pair(frame[node].atoms.first, leaf) < std::pair(frame[leaf].atoms.first, node);
        earlier += isHypothesis && before ? 1 : 0;
    }
    return variableName(earlier);
}

std::string treeText(const Frame& frame, const ModalTree& tree, int place) {
    const ModalTree::Node top = tree[place];
    const auto child = [&](int number) { return treeText(frame, tree, tree.childOf(place, number)); };
    switch (top.kind) {
    case ModalTree::Kind::Leaf: return leafText(frame, top.value);
    case ModalTree::Kind::Unary: return "⟨" + child(0) + "⟩" + modeMark(frame, top.value);
    case ModalTree::Kind::Binary: return "(" + child(0) + ", " + child(1) + ")" + modeMark(frame, top.value);
    case ModalTree::Kind::Par: break;
    }
    return frame[top.value].positive ? "{" + child(0) + "}" : leafText(frame, frame[top.value].premises[0]);
}

std::string describe(const Frame& frame, const std::vector<RewriteRule>& rules, Move move, const ModalTree& tree) {
    const RewriteRule& rule = rules[move.rule];
    ModalTree after = tree;
    play(move, rules, after);
    const bool positive = rule.par >= 0 && frame[rule.par].positive;
    const std::string change = shortTreeText(frame, tree, move.place + (positive ? 1 : 0)) + " becomes " +
                               shortTreeText(frame, after, move.place) + ".";
    return rule.par < 0 ? frame.sequent().postulates[rule.postulate].name + ": " + change
                        : "Contract " + mentionOf(frame, rule.par) + ": " + change;
}

std::optional<TreeFault> faultOfTree(const Frame& frame, const ModalTree& tree) {
    if (auto fault = parLeftIn(frame, tree))
        return fault;
    if (auto fault = disorderIn(frame, tree))
        return fault;
    const std::string stuck = ": the tree is stuck at " + shortTreeText(frame, tree, 0) + ".";
    std::vector<Group> unmet = frame.sequent().groups;
    for (int place = 0; place < tree.size(); ++place) {
        const ModalTree::Node top = tree[place];
        const std::vector<int> words = tree.subtree(place).leaves();
        std::erase(unmet, Group{wordOfLeaf(frame, words.front()) - 1, wordOfLeaf(frame, words.back())});
        if (top.kind != ModalTree::Kind::Leaf && !frame.sequent().isExternal(top))
            return TreeFault{place, words,
                             "The words are in order, but " + std::string(top.children() == 1 ? "⟨…⟩" : "(…, …)") +
                                 modeMark(frame, top.value) + " is not external" + stuck};
    }
    if (unmet.empty())
        return std::nullopt;
    return TreeFault{0,
                     {},
                     "The net does not keep " + mentionOfWords(frame, {unmet[0].begin + 1, unmet[0].end}) +
                         " together" + stuck};
}

Reason reasonOfStuck(const Frame& frame, const Rewriting& rewriting) {
    const TreeFault fault = faultOfTree(frame, rewriting.end).value_or(TreeFault{0, {}, "The tree is stuck."});
    return {.kind = Reason::Kind::Stuck, .text = fault.text, .nodes = fault.nodes, .tree = rewriting.end};
}

} // namespace lambent
