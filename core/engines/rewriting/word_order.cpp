// Derives from the postulates which words keep their order. Some kinds of branch are called mobile, such as the
// child of ◇ under extraction; the others stay. A leaf precedes another if it is to the left, and the way between
// them has only branches that stay. The mobile kinds are so chosen that no postulate destroys a precedence:
// variables that precede each other before a step do so afterwards, and one that is reached from the top by
// branches that stay still is. Contractions destroy none either. So words that precede each other in any tree of a
// proof do so in the sentence.
//
// Each postulate gives conditions on the mobile kinds, and a broken one is mended by making one more kind mobile.
// Of the sets that meet them all, the one that leaves most words of this frame fixed is taken. Nothing rests on a
// grammar's hints, which are often false.

#include "core/engines/rewriting/word_order.h"

#include "core/net/mentions.h"
#include "core/support/limits.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace lambent {
namespace {

/// For each variable of a pattern, the way to it from the top: each node's place, with the child that is taken.
using Way = std::vector<std::pair<int, int>>;

void collectWays(const ModalTree& pattern, int place, Way& way, std::vector<Way>& ways) {
    if (pattern[place].isVariable())
        ways[pattern[place].variable()] = way;
    for (int child = 0; child < pattern[place].children(); ++child) {
        way.emplace_back(place, child);
        collectWays(pattern, pattern.childOf(place, child), way, ways);
        way.pop_back();
    }
}

std::vector<Way> waysOf(const ModalTree& pattern) {
    std::vector<Way> ways(pattern.leaves().size());
    Way way;
    collectWays(pattern, 0, way, ways);
    return ways;
}

} // namespace

WordOrder::WordOrder(const Frame& frame, const Rewriter& rewriter)
    : frame_(&frame), rewriter_(&rewriter), moving_(static_cast<std::size_t>(frame.nodeCount()), true) {
    for (const RewriteRule& rule : rewriter.rules())
        for (const ModalTree* side : {&rule.from, &rule.to})
            for (const ModalTree::Node node : side->nodes())
                if (rule.par < 0 && !node.isVariable() && std::ranges::count(brackets_, node) == 0)
                    brackets_.push_back(node);
    if (2 * brackets_.size() > std::numeric_limits<Branches>::digits)
        return;
    for (const RewriteRule& rule : rewriter.rules())
        if (rule.par < 0)
            addConditions(rule);
    std::vector<Branches> tried;
    std::vector<Branches> found;
    search(0, tried, found);

    std::pair<std::ptrdiff_t, std::ptrdiff_t> least;
    for (const Branches mobile : found) {
        std::vector<bool> moving = movingNodes(mobile);
        std::ptrdiff_t branches = 0;
        for (NodeId node = 0; node < frame.nodeCount(); ++node)
            if (!frame[node].isAtom() || !frame[node].positive)
                branches += std::popcount(
                    mobile & (branchOf(recipeOf(frame, node).top, 0) | branchOf(recipeOf(frame, node).top, 1)));
        const std::pair cost{
            std::ranges::count_if(frame.sequent().antecedent, [&](NodeId word) { return moving[word]; }), branches};
        if (!usable_ || cost < least) {
            usable_ = true;
            least = cost;
            mobile_ = mobile;
            moving_ = std::move(moving);
        }
    }
}

WordOrder::Branches WordOrder::branchOf(ModalTree::Node node, int child) const {
    const auto found = std::ranges::find(brackets_, node);
    return found == brackets_.end() ? 0 : Branches{1} << (2 * (found - brackets_.begin()) + child);
}

void WordOrder::addConditions(const RewriteRule& rule) {
    const std::vector<Way> before = waysOf(rule.from);
    const std::vector<Way> after = waysOf(rule.to);
    const auto along = [this](const ModalTree& pattern, Way::const_iterator from, Way::const_iterator to) {
        Branches all = 0;
        for (; from != to; ++from)
            all |= branchOf(pattern[from->first], from->second);
        return all;
    };
    const auto between = [&](const ModalTree& pattern, const Way& one, const Way& other) {
        const auto [first, second] = std::ranges::mismatch(one, other);
        return along(pattern, first, one.end()) | along(pattern, second, other.end());
    };
    for (std::size_t one = 0; one < before.size(); ++one) {
        conditions_.push_back({along(rule.from, before[one].begin(), before[one].end()),
                               along(rule.to, after[one].begin(), after[one].end())});
        for (std::size_t other = 0; other < before.size(); ++other)
            if (before[one] < before[other])
                conditions_.push_back({between(rule.from, before[one], before[other]),
                                       between(rule.to, after[one], after[other]), after[other] < after[one]});
    }
}

void WordOrder::search(Branches mobile, std::vector<Branches>& tried, std::vector<Branches>& found) const {
    if (std::ssize(tried) == limits::triesForWordOrder || std::ranges::count(tried, mobile) > 0 ||
        std::ranges::any_of(found, [&](Branches fewer) { return (fewer & ~mobile) == 0; }))
        return;
    tried.push_back(mobile);
    const Condition* broken = nullptr;
    for (const Condition& each : conditions_)
        if ((each.premises & mobile) == 0 && (each.impossible || (each.conclusions & mobile) != 0) &&
            (broken == nullptr || std::popcount(each.premises) < std::popcount(broken->premises)))
            broken = &each;
    if (broken == nullptr) {
        found.push_back(mobile);
        return;
    }
    // Unary branches first: they are what postulates are usually meant to move.
    for (const bool unary : {true, false})
        for (Branches left = broken->premises; left != 0; left &= left - 1)
            if (const int bit = std::countr_zero(left); unary == (brackets_[bit / 2].children() == 1))
                search(mobile | Branches{1} << bit, tried, found);
}

std::vector<bool> WordOrder::movingNodes(Branches mobile) const {
    const Frame& frame = *frame_;
    std::vector<bool> moving(static_cast<std::size_t>(frame.nodeCount()));
    std::vector<bool> names(static_cast<std::size_t>(frame.nameCount())); // those of positive atoms that may move
    for (bool changed = true; std::exchange(changed, false);) {
        const auto set = [&](std::vector<bool>& flags, int index) {
            changed = changed || !flags[index];
            flags[index] = true;
        };
        for (NodeId node = 0; node < frame.nodeCount(); ++node) {
            const NameId name = frame.sequent().formulas[node].name;
            if (frame[node].isAtom() && frame[node].positive) {
                if (moving[node])
                    set(names, name);
                continue;
            }
            if (frame[node].isAtom() && names[name])
                set(moving, node);
            const TreeRecipe recipe = recipeOf(frame, node);
            for (int child = 0; child < recipe.top.children(); ++child)
                if (moving[node] || (branchOf(recipe.top, child) & mobile) != 0)
                    set(moving, recipe.sources.at(child));
        }
    }
    return moving;
}

WordOrder::Facts WordOrder::factsOfLeaf(const Rewriter::Tree& leaf) const {
    const Frame& frame = *frame_;
    if (leaf.words.first > 0)
        return {true, leaf.words.first, leaf.words.last};
    NodeId node = frame[leaf.top.value].parent;
    if (frame[node].positive) { // it will be withdrawn from one end
        const bool over = frame[node].connective == Connective::Over;
        return {.atStart = !over, .atEnd = over};
    }
    // The second part of a product will be replaced by the word that has the product. If the first part stays, that
    // stands for the word already.
    if (stays({ModalTree::Kind::Binary, frame.modeOf(node)}, 0))
        return {};
    for (; frame[node].parent >= 0; node = frame[node].parent) {
        const TreeRecipe recipe = recipeOf(frame, node);
        if (recipe.top.kind == ModalTree::Kind::Leaf || recipe.top.kind == ModalTree::Kind::Par ||
            !stays(recipe.top, recipe.sources[0] == frame[node].parent ? 0 : 1))
            return {};
    }
    const int word = wordOfAtom(frame, frame[node].atoms.first);
    return {true, word, word};
}

WordOrder::Facts WordOrder::factsOf(Rewriter::Id id) {
    facts_.resize(static_cast<std::size_t>(rewriter_->size()));
    if (const std::optional<Facts>& known = facts_[id])
        return *known;
    const Rewriter::Tree& tree = (*rewriter_)[id];
    Facts facts = tree.top.kind == ModalTree::Kind::Leaf ? factsOfLeaf(tree) : Facts();
    for (int child = 0; child < tree.top.children(); ++child) {
        const Facts part = factsOf(tree.children.at(child));
        facts.possible = facts.possible && part.possible;
        if (!stays(tree.top, child))
            continue;
        if ((part.first > 0 && (facts.atEnd || facts.last >= part.first)) || (facts.first > 0 && part.atStart))
            facts.possible = false;
        facts = {facts.possible, facts.first > 0 ? facts.first : part.first, std::max(facts.last, part.last),
                 facts.atStart || part.atStart, facts.atEnd || part.atEnd};
    }
    if (tree.top.kind == ModalTree::Kind::Par && (*frame_)[tree.top.value].positive)
        facts.atStart = facts.atEnd = false;
    facts_[id] = facts;
    return facts;
}

} // namespace lambent
