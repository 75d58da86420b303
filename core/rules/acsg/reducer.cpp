// Parses with an acyclic context-sensitive grammar (Aarts, chapter 4) by a depth-first search that applies rules
// backwards until only the start symbol is left. Each reduction makes the string lighter (lemma 4.3.3), so the
// search ends. Two reductions that do not overlap can be swapped, so the search keeps this invariant: no reduction
// lies wholly to the left of the cursor, the place where the reduction before it began.
//
// Three tests prune the search. It passes over a symbol only if some rule has that symbol on its right side before
// the last place, since nothing else could reduce it later. It gives up a string with two neighbours that no
// derivation puts side by side. And it remembers a dead end by only the part of the string that was read, so the
// same dead end is recognised after any other beginning.

#include "core/rules/acsg/reducer.h"

#include "core/support/limits.h"
#include "core/support/stack.h"
#include "core/support/tuples.h"

#include <algorithm>
#include <optional>
#include <ranges>
#include <span>
#include <utility>

namespace lambent {

Reducer::Reducer(const Acsg& grammar, std::vector<int> words)
    : grammar_(&grammar), words_(words.begin(), words.end()), neighbours_(edge() + 1),
      mayWait_(grammar.symbols.size()), byLast_(mayWait_.size()) {
    for (int index = 0; const Acsg::Rule& rule : grammar.rules) {
        byLast_[rule.right.back().symbol].push_back(index++);
        for (std::size_t at = 0; at + 1 < rule.right.size(); ++at)
            mayWait_[rule.right[at].symbol] = true;
    }
    for (const int word : words)
        subtrees_.push_back({word});
    findNeighbours();
}

/// Finds the pairs of symbols that may stand side by side in a derivation. Whatever may stand next to a rule's left
/// side may also stand next to its right side.
void Reducer::findNeighbours() {
    std::vector<std::vector<int>> firsts(mayWait_.size() + 1);
    std::vector<std::vector<int>> lasts(firsts.size());
    std::vector<std::pair<int, int>> open;
    const auto add = [&](int left, int right) {
        if (!mayMeet(left, right))
            open.emplace_back(left, right);
        bits::add(neighbours_[left], right);
    };
    add(edge(), grammar_->start);
    add(grammar_->start, edge());
    for (const Acsg::Rule& rule : grammar_->rules) {
        firsts[rule.left.front().symbol].push_back(rule.right.front().symbol);
        lasts[rule.left.back().symbol].push_back(rule.right.back().symbol);
        for (std::size_t at = 1; at < rule.right.size(); ++at)
            add(rule.right[at - 1].symbol, rule.right[at].symbol);
    }
    while (!open.empty()) {
        const auto [left, right] = open.back();
        open.pop_back();
        for (const int first : firsts[right])
            add(left, first);
        for (const int last : lasts[left])
            add(last, right);
    }
}

std::optional<std::size_t> Reducer::impossiblePlace() const {
    for (std::size_t at = 0; at <= words_.size(); ++at)
        if (!mayMeet(at == 0 ? edge() : static_cast<int>(words_[at - 1]),
                     at == words_.size() ? edge() : static_cast<int>(words_[at])))
            return at;
    return std::nullopt;
}

int Reducer::look(const Form& form, std::ptrdiff_t at) {
    leftmost_ = std::min(leftmost_, at);
    return at < 0 || at == std::ssize(form) ? edge() : static_cast<int>(form[at]);
}

/// Whether the rule's right side ends at `last`, and its left side may stand between the symbols around it.
/// Compares from the right, to read as little of the left as possible: a dead end then covers more strings.
bool Reducer::fits(const Form& form, std::ptrdiff_t last, const Acsg::Rule& rule) {
    std::ptrdiff_t at = last;
    return mayMeet(rule.left.back().symbol, look(form, last + 1)) &&
           std::ranges::all_of(
               std::views::reverse(rule.right),
               [&](auto member) { return member.symbol == look(form, std::exchange(at, at - 1)); }) &&
           mayMeet(look(form, at), rule.left.front().symbol);
}

/// The dead ends are in a trie. `futures_` gives a first node for the string from the cursor on, and `pasts_` goes
/// on from there by the symbols before the cursor, from right to left.
bool Reducer::isDeadEnd(const Form& form, std::size_t cursor) {
    const auto root = futures_.find(form.substr(cursor));
    auto at = static_cast<std::ptrdiff_t>(cursor);
    for (int node = root == futures_.end() ? -1 : root->second; node >= 0;) {
        if (dead_[node]) {
            leftmost_ = std::min(leftmost_, at);
            return true;
        }
        const auto next = pasts_.find(keyOf(node, --at < 0 ? edge() : static_cast<int>(form[at])));
        node = next == pasts_.end() ? -1 : next->second;
    }
    return false;
}

void Reducer::noteDeadEnd(const Form& form, std::size_t cursor) {
    const auto nodeAt = [&](auto& table, const auto& key) {
        const auto [entry, fresh] = table.try_emplace(key, static_cast<int>(dead_.size()));
        dead_.resize(dead_.size() + (fresh ? 1 : 0));
        return entry->second;
    };
    int node = nodeAt(futures_, form.substr(cursor));
    for (auto at = static_cast<std::ptrdiff_t>(cursor) - 1; at >= leftmost_; --at)
        node = nodeAt(pasts_, keyOf(node, look(form, at)));
    dead_[node] = true;
}

std::size_t Reducer::bytes() const {
    return (live_.size() + futures_.size() + collected_.size()) * (100 + 4 * words_.size()) + 48 * pasts_.size() +
           200 * subtrees_.size();
}

template <class Take>
bool Reducer::anyReduction(const Form& form, std::size_t cursor, const Take& take) {
    for (std::size_t last = cursor; last < form.size(); ++last) {
        budget_->spend(20 * byLast_[form[last]].size() + 10);
        for (const int index : byLast_[form[last]]) {
            const Acsg::Rule& rule = grammar_->rules[index];
            if (fits(form, static_cast<std::ptrdiff_t>(last), rule) && take(last + 1 - rule.right.size(), index))
                return true;
        }
        if (!mayWait_[form[last]])
            break;
    }
    return false;
}

/// `form` with the rule's right side at `at` replaced by its left side. The context moves to its places on the left
/// side, and `parentOf` makes the new member from the others, its children.
Reducer::Form Reducer::reduced(const Form& form, std::size_t at, const Acsg::Rule& rule,
                               const std::function<char32_t(Form)>& parentOf) {
    Form children;
    for (std::size_t member = 0; member < rule.right.size(); ++member)
        if (rule.right[member].label == 0)
            children += form[at + member];
    Form result = form.substr(0, at);
    for (const Acsg::Rule::Member member : rule.left)
        result += member.label == 0
                      ? parentOf(children)
                      : form[at + (std::ranges::find(rule.right, member.label, &Acsg::Rule::Member::label) -
                                   rule.right.begin())];
    return result.append(form, at + rule.right.size());
}

Reducer::Form Reducer::reduced(const Form& form, std::size_t at, const Acsg::Rule& rule) {
    return reduced(form, at, rule, [&](const Form&) { return static_cast<char32_t>(rule.head()); });
}

/// A bound on the depth of the search: each reduction makes the string lighter, and a word weighs at most 2|V|.
std::size_t Reducer::depth() const {
    return std::min(2 * words_.size() * grammar_->symbols.size(), limits::depthOfReduction);
}

bool Reducer::recognise(Budget& budget, Trace* trace) {
    budget_ = &budget;
    trace_ = trace;
    bool found = false;
    withStack(depth(), [&] { found = !impossiblePlace() && reaches(words_, 0, -1); });
    trace_ = nullptr;
    return found;
}

bool Reducer::reaches(const Form& form, std::size_t cursor, int before) {
    if (form.size() == 1 && static_cast<int>(form[0]) == grammar_->start)
        return true;
    const Form key = form + static_cast<char32_t>(cursor);
    if (const bool live = live_.contains(key); live || isDeadEnd(form, cursor))
        return live;
    const std::ptrdiff_t outer = std::exchange(leftmost_, static_cast<std::ptrdiff_t>(cursor));
    budget_->spend(200 + 4 * form.size());
    budget_->hold(bytes());
    const bool found = anyReduction(form, cursor, [&](std::size_t at, int index) {
        const Acsg::Rule& rule = grammar_->rules[index];
        const Form next = reduced(form, at, rule);
        if (trace_ == nullptr || trace_->truncated())
            return reaches(next, at, -1);
        const bool whole = next.size() == 1 && static_cast<int>(next[0]) == grammar_->start;
        const int own = static_cast<int>(trace_->size());
        Step step{Step::Action::Reduce,
                  whole                 ? Step::Outcome::Proved
                  : isDeadEnd(next, at) ? Step::Outcome::Merged
                                        : Step::Outcome::Added,
                  0,
                  {static_cast<int>(at) + 1, static_cast<int>(at + rule.right.size())},
                  {before, index},
                  own};
        trace_->add(step);
        const bool reached = reaches(next, at, own);
        if (!reached && step.outcome == Step::Outcome::Added) {
            step.action = Step::Action::Backtrack;
            step.outcome = Step::Outcome::Failed;
            trace_->add(step);
        }
        return reached;
    });
    if (found)
        live_.insert(key);
    else
        noteDeadEnd(form, cursor);
    leftmost_ = std::min(leftmost_, outer);
    return found;
}

void Reducer::findTrees(std::uint64_t most, Budget& budget) {
    budget_ = &budget;
    Form trees;
    while (trees.size() < words_.size())
        trees += static_cast<char32_t>(trees.size());
    withStack(depth(), [&] { collect(words_, trees, 0, most); });
}

/// Adds the trees that `form` leads to, and returns whether there are now `most`. `trees` has the subtree under
/// each symbol. Equal subtrees get one number, so a tree that several derivations give is found once.
bool Reducer::collect(const Form& form, const Form& trees, std::size_t cursor, std::uint64_t most) {
    const bool whole = form.size() == 1 && static_cast<int>(form[0]) == grammar_->start;
    if (!reaches(form, cursor, -1) || !collected_.emplace(trees + static_cast<char32_t>(whole ? 0 : cursor)).second)
        return false;
    if (whole) {
        roots_.push_back(trees[0]);
        return roots_.size() >= most;
    }
    budget_->spend(400 + 8 * form.size());
    budget_->hold(bytes());
    return anyReduction(form, cursor, [&](std::size_t at, int index) {
        const Acsg::Rule& rule = grammar_->rules[index];
        const auto parentOf = [&](const Form& children) {
            const auto [entry, fresh] =
                numbers_.try_emplace(children + static_cast<char32_t>(rule.head()), subtrees_.size());
            if (fresh)
                subtrees_.push_back({rule.head(), children});
            return entry->second;
        };
        return collect(reduced(form, at, rule), reduced(trees, at, rule, parentOf), at, most);
    });
}

Tree Reducer::leaves() const {
    Tree tree{.overWords = true};
    for (const char32_t word : words_)
        tree.add(prose(grammar_->symbols[word]));
    return tree;
}

int Reducer::addTo(Tree& tree, char32_t subtree) const {
    if (subtree < words_.size())
        return static_cast<int>(subtree);
    std::vector<int> children;
    for (const char32_t child : subtrees_[subtree].children)
        children.push_back(addTo(tree, child));
    return tree.add({{Face::Italic, grammar_->symbols[subtrees_[subtree].symbol]}}, std::move(children));
}

Tree Reducer::tree(std::size_t index) const {
    Tree tree = leaves();
    withStack(depth(), [&] { addTo(tree, roots_[index]); });
    return tree;
}

Tree Reducer::forestAfter(const std::vector<std::pair<int, int>>& reductions) const {
    Tree tree = leaves();
    Form roots;
    while (roots.size() < words_.size())
        roots += static_cast<char32_t>(roots.size());
    for (const auto& [at, index] : reductions) {
        const Acsg::Rule& rule = grammar_->rules[index];
        roots = reduced(roots, static_cast<std::size_t>(at), rule, [&](const Form& children) {
            return static_cast<char32_t>(
                tree.add({{Face::Italic, grammar_->symbols[rule.head()]}}, {children.begin(), children.end()}));
        });
    }
    return tree;
}

} // namespace lambent
