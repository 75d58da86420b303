// The trees that one tree can be rewritten to may be exponentially many, since steps in different branches combine
// freely. So only its heads are kept. A head is a tree that it reaches by a step at the top, after just those steps
// further down that the rule needs in order to fit; and every tree that it reaches is a head whose children have
// been rewritten. A rule is therefore matched against the heads of the subtrees, and never against their own tops.
// This is exact because the rules are linear: a step inside the value of a variable can as well be taken
// afterwards. Trees are shared, so the heads of a subtree are found once for all the nets that have it.
//
// Unless a postulate makes trees larger, a child is smaller than its tree and there are finitely many heads. Binary
// brackets never multiply, so trees can only grow by towers of unary ones. Those are cut at a height, and
// metBound() then tells that a failure proves nothing.

#include "core/net/rewriter.h"

#include "core/support/limits.h"

#include <algorithm>
#include <numeric>

namespace lambent {

Rewriter::Rewriter(const Frame& frame, Budget& budget)
    : frame_(&frame), budget_(&budget), rules_(rewriteRulesOf(frame)),
      rotations_(frame.sequent().modes.size() + 1, {-1, -1}), wordOf_(static_cast<std::size_t>(frame.nodeCount())),
      tallest_(limits::growthOfBrackets +
               static_cast<int>(std::ranges::count_if(frame.sequent().formulas, &Formula::isUnary))),
      known_(wordOf_.size()), pairs_(wordOf_.size()) {
    for (int word = 0; const NodeId node : frame.sequent().antecedent)
        wordOf_[node] = ++word;
    for (const RewriteRule& rule : rules_) {
        patterns_.push_back(patternOf(rule.from));
        grows_ = grows_ || rule.to.size() > rule.from.size();
        for (int place = 1; place < rule.from.size(); ++place) {
            if (rule.from[place].isVariable())
                continue;
            std::vector<ModalTree::Node> nodes = rule.from.subtree(place).nodes();
            std::ranges::replace_if(nodes, &ModalTree::Node::isVariable, ModalTree::variable(0)[0]);
            if (ModalTree part(std::move(nodes)); std::ranges::count(openers_, part, &Pattern::tree) == 0)
                openers_.push_back(patternOf(std::move(part)));
        }
    }
    findRotations();
    findSwappings();
}

Rewriter::Descent::Descent(Rewriter& rewriter) : depth_(&rewriter.depth_) {
    constexpr int spare = 200;
    if (rewriter.grows_ && *depth_ > 4 * rewriter.frame_->nodeCount() + spare)
        throw Stopped(std::string(endlessRewriting));
    ++*depth_;
}

Rewriter::Pattern Rewriter::patternOf(ModalTree tree) {
    std::vector<int> seconds;
    seconds.reserve(tree.nodes().size());
    for (int place = 0; place < tree.size(); ++place)
        seconds.push_back(tree[place].children() == 2 ? tree.childOf(place, 1) : -1);
    return {std::move(tree), std::move(seconds)};
}

void Rewriter::findRotations() {
    const std::array variables{ModalTree::variable(0), ModalTree::variable(1), ModalTree::variable(2)};
    for (int number = 0; number < std::ssize(rules_); ++number) {
        const RewriteRule& rule = rules_[number];
        if (rule.from.size() != 5 || rule.from[0].kind != ModalTree::Kind::Binary)
            continue;
        const int mode = rule.from[0].value;
        const auto toLeft =
            ModalTree::binary(mode, ModalTree::binary(mode, variables[0], variables[1]), variables[2]);
        const auto toRight =
            ModalTree::binary(mode, variables[0], ModalTree::binary(mode, variables[1], variables[2]));
        if ((rule.from == toLeft && rule.to == toRight) || (rule.from == toRight && rule.to == toLeft))
            rotations_[mode + 1].at(rule.to == toRight ? 0 : 1) = number;
    }
    for (std::array<int, 2>& both : rotations_)
        if (both[0] < 0 || both[1] < 0)
            both = {-1, -1};
}

void Rewriter::findSwappings() {
    swappings_.assign(rotations_.size(), -1);
    const std::array variables{ModalTree::variable(0), ModalTree::variable(1)};
    for (int number = 0; number < std::ssize(rules_); ++number)
        if (const int mode = rules_[number].to[0].value;
            rules_[number].to == ModalTree::binary(mode, variables[0], variables[1]) &&
            rules_[number].from == ModalTree::binary(mode, variables[1], variables[0]) && rotation(mode, true) >= 0)
            swappings_[mode + 1] = number;
    for (std::size_t mode = 0; mode < rotations_.size(); ++mode)
        for (const int rule : rotations_[mode])
            if (rule >= 0 && swappings_[mode] < 0)
                patterns_[rule].rotates = true;
}

void Rewriter::collectMembers(Id tree, ModalTree::Node top, std::vector<Id>& members) const {
    for (; (*this)[tree].top == top; tree = (*this)[tree].children[1])
        members.push_back((*this)[tree].children[0]);
    members.push_back(tree);
}

Rewriter::Id Rewriter::keep(ModalTree::Node top, Id left, Id right) {
    budget_->spend(20);
    const auto [id, fresh] = known_.add(std::array{static_cast<int>(top.kind), top.value, left, right});
    if (!fresh)
        return id;
    Tree tree{top};
    if (top.kind != ModalTree::Kind::Leaf) {
        tree.children = {left, right};
        tree.size = 1 + (*this)[left].size + (right < 0 ? 0 : (*this)[right].size);
        tree.tower = top.kind == ModalTree::Kind::Unary ? 1 + (*this)[left].tower : 0;
        tree.tallest = std::max({tree.tower, (*this)[left].tallest, right < 0 ? 0 : (*this)[right].tallest});
    } else if (left > 0) {
        tree.words = {left, right};
    } else if (wordOf_[top.value] > 0) {
        tree.words = {wordOf_[top.value], wordOf_[top.value]};
    }
    entries_.push_back({tree});
    if (id % 4096 == 0)
        budget_->hold(bytes());
    return id;
}

Rewriter::Id Rewriter::make(ModalTree::Node top, Id left, Id right) {
    if (top.kind == ModalTree::Kind::Binary && swapping(top.value) >= 0) {
        std::vector<Id> members;
        collectMembers(left, top, members);
        collectMembers(right, top, members);
        std::ranges::sort(members, std::greater());
        return std::accumulate(members.begin() + 1, members.end(), members.front(),
                               [&](Id rest, Id member) { return keep(top, member, rest); });
    }
    if (top.kind != ModalTree::Kind::Binary || (*this)[left].top != top || rotation(top.value, true) < 0)
        return keep(top, left, right);
    const auto [first, others] = (*this)[left].children;
    return keep(top, first, make(top, others, right));
}

Rewriter::Id Rewriter::make(const ModalTree& tree, int place) {
    std::array<Id, 2> children{-1, -1};
    for (int child = 0; child < tree[place].children(); ++child)
        children.at(child) = make(tree, tree.childOf(place, child));
    return make(tree[place], children[0], children[1]);
}

Rewriter::Id Rewriter::phrase(Span words) {
    const NodeId first = frame_->sequent().antecedent[words.first - 1];
    return words.size() == 1 ? keep({ModalTree::Kind::Leaf, first}, -1, -1)
                             : keep({ModalTree::Kind::Leaf, first}, words.first, words.last);
}

/// The top of the instance is left as it is, since it is to be a head.
Rewriter::Id Rewriter::instance(const ModalTree& to, int place, const Match& match) {
    const ModalTree::Node top = to[place];
    if (top.isVariable())
        return match.bound[top.variable()];
    const Id left = instance(to, place + 1, match);
    const Id right = top.children() == 2 ? instance(to, to.childOf(place, 1), match) : -1;
    return place == 0 ? keep(top, left, right) : make(top, left, right);
}

/// Calls `use` for each way in which the pattern fits from `place` on, until that returns true.
template <class Use>
bool Rewriter::match(const Pattern& pattern, int place, Match& fit, const Use& use) {
    for (; place < pattern.tree.size() && pattern.tree[place].isVariable(); ++place)
        fit.bound[pattern.tree[place].variable()] = fit.at[place];
    if (place == pattern.tree.size())
        return use();
    const std::vector<Head>& heads = headsOf(fit.at[place]);
    budget_->spend(2 * heads.size());
    // NOLINTNEXTLINE(modernize-loop-convert): the heads of a tree that contains itself are still being added
    for (std::size_t index = 0, count = heads.size(); index < count; ++index)
        if (!(pattern.rotates && heads[index].regrouped) && matchAt(pattern, place, heads[index].tree, fit, use))
            return true;
    return false;
}

template <class Use>
bool Rewriter::matchAt(const Pattern& pattern, int place, Id head, Match& fit, const Use& use) {
    const ModalTree::Node wanted = pattern.tree[place];
    const Tree& tree = (*this)[head];
    if (wanted.isVariable())
        fit.bound[wanted.variable()] = normal(head);
    else if (tree.top != wanted)
        return false;
    fit.head[place] = head;
    if (wanted.children() > 0)
        fit.at[place + 1] = tree.children[0];
    if (wanted.children() > 1)
        fit.at[pattern.seconds[place]] = tree.children[1];
    return match(pattern, place + 1, fit, use);
}

const std::vector<Rewriter::Head>& Rewriter::headsOf(Id tree) {
    Entry& entry = entries_[tree];
    metBound_ = metBound_ || entry.ofHeads == Progress::Begun;
    if (entry.ofHeads != Progress::None)
        return entry.heads;
    const Descent descent(*this);
    entry.ofHeads = Progress::Begun;
    entry.heads.push_back({tree});
    Match fit{};
    for (int from = 0; from < std::ssize(entry.heads); ++from) {
        budget_->spend(2 * rules_.size());
        for (int rule = 0; rule < std::ssize(rules_); ++rule) {
            matchAt(patterns_[rule], 0, entry.heads[from].tree, fit, [&] {
                const Id head = instance(rules_[rule].to, 0, fit);
                if ((*this)[head].tallest > tallest_)
                    metBound_ = true;
                else if (head != tree && pairs_.add(std::array{tree, head}).second)
                    entry.heads.push_back({head, from, rule, normal(head) == tree});
                return false;
            });
        }
    }
    entry.ofHeads = Progress::Done;
    return entry.heads;
}

Rewriter::Match Rewriter::matchOf(Id from, const Head& head) {
    Match fit{};
    matchAt(patterns_[head.rule], 0, from, fit,
            [&] { return instance(rules_[head.rule].to, 0, fit) == head.tree; });
    return fit;
}

bool Rewriter::isOpen(Id tree) {
    std::optional<bool>& open = entries_[tree].open;
    if (const ModalTree::Node top = (*this)[tree].top;
        top.kind == ModalTree::Kind::Binary && rotation(top.value, true) >= 0)
        return true;
    if (!open) {
        Match fit{};
        fit.at[0] = tree;
        open = std::ranges::any_of(openers_,
                                   [&](const Pattern& part) { return match(part, 0, fit, [] { return true; }); });
    }
    return *open;
}

std::optional<Span> Rewriter::wordsOf(Id tree) {
    Entry& entry = entries_[tree];
    if (entry.ofWords != Progress::None)
        return entry.words;
    const Descent descent(*this);
    entry.ofWords = Progress::Begun;
    for (const Head& head : headsOf(tree)) {
        if (const auto words = wordsOfHead(head.tree)) {
            entry.finishing = head.tree;
            return entry.words = words;
        }
    }
    return std::nullopt;
}

std::optional<Span> Rewriter::wordsOfHead(Id head) {
    budget_->spend(10);
    const Tree& tree = (*this)[head];
    if (tree.top.kind == ModalTree::Kind::Leaf)
        return tree.words.first > 0 ? std::optional(tree.words) : std::nullopt;
    const auto left = frame_->sequent().isExternal(tree.top) ? wordsOf(tree.children[0]) : std::nullopt;
    if (!left || tree.top.kind == ModalTree::Kind::Unary)
        return left;
    const auto right = wordsOf(tree.children[1]);
    if (!right || left->last + 1 != right->first)
        return std::nullopt;
    const Span words{left->first, right->last};
    const auto cuts = [&](Group group) {
        const Span own{group.begin + 1, group.end};
        return (words.first < own.first && own.first <= words.last && words.last < own.last) ||
               (own.first < words.first && words.first <= own.last && own.last < words.last);
    };
    return std::ranges::any_of(frame_->sequent().groups, cuts) ? std::nullopt : std::optional(words);
}

} // namespace lambent
