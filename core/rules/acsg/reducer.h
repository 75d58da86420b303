#pragma once

#include "core/draw/tree.h"
#include "core/logic/trace.h"
#include "core/rules/acsg/acsg.h"
#include "core/support/bits.h"
#include "core/support/budget.h"

#include <functional>
#include <optional>
#include <unordered_map>
#include <unordered_set>

namespace lambent {

/// Recognises a string by reducing it to the start symbol, and remembers the strings that it has tried.
///
/// Two reductions that do not overlap can be swapped, so it is enough to try those sequences in which no reduction
/// lies wholly to the left of what the one before it made. A symbol that is passed over must then be able to stand
/// before the end of a rule's right side. A string is also given up if it has two neighbours that no derivation
/// puts side by side. A dead end is remembered by the part of the string that was looked at, so it is known again
/// behind any other beginning.
///
/// In its trace, a step's `span` is the symbols that are reduced, `inputs` are the step before and the rule, and
/// `result` is its own index.
class Reducer {
public:
    /// The grammar must outlive it.
    Reducer(const Acsg& grammar, std::vector<int> words);

    /// Two neighbours that no sentence has, by the place of the second; the ends count as neighbours too.
    std::optional<std::size_t> impossiblePlace() const;
    /// Throws Stopped.
    bool recognise(Budget& budget, Trace* trace = nullptr);
    /// Finds up to `most` different trees. Throws Stopped, and keeps those that it has found.
    void findTrees(std::uint64_t most, Budget& budget);

    std::size_t treeCount() const { return roots_.size(); }
    Tree tree(std::size_t index) const;
    /// The trees that stand after some reductions, each given by its place and its rule.
    Tree forestAfter(const std::vector<std::pair<int, int>>& reductions) const;

private:
    /// Symbols, or the trees under them.
    using Form = std::u32string;

    struct Subtree {
        int symbol = 0;
        Form children;
    };

    void findNeighbours();
    bool mayMeet(int left, int right) const { return bits::has(neighbours_[left], right); }
    int edge() const { return static_cast<int>(grammar_->symbols.size()); }
    int look(const Form& form, std::ptrdiff_t at);
    bool fits(const Form& form, std::ptrdiff_t last, const Acsg::Rule& rule);
    bool isDeadEnd(const Form& form, std::size_t cursor);
    void noteDeadEnd(const Form& form, std::size_t cursor);
    std::size_t bytes() const;
    /// Passes on the place and the rule of each reduction, until `take` gives true.
    template <class Take>
    bool anyReduction(const Form& form, std::size_t cursor, const Take& take);
    static Form reduced(const Form& form, std::size_t at, const Acsg::Rule& rule,
                        const std::function<char32_t(Form)>& parentOf);
    static Form reduced(const Form& form, std::size_t at, const Acsg::Rule& rule);
    bool reaches(const Form& form, std::size_t cursor, int before);
    bool collect(const Form& form, const Form& trees, std::size_t cursor, std::uint64_t most);
    int addTo(Tree& tree, char32_t subtree) const;
    Tree leaves() const;
    std::size_t depth() const;

    const Acsg* grammar_;
    Form words_;
    bits::Matrix neighbours_;
    std::vector<bool> mayWait_;
    std::vector<std::vector<int>> byLast_; // the rules, by the last symbol of their right side
    std::unordered_set<Form> live_;        // each with its cursor at the end
    std::unordered_map<Form, int> futures_;
    std::unordered_map<std::uint64_t, int> pasts_;
    std::vector<bool> dead_;                     // by node of the trie
    std::ptrdiff_t leftmost_ = 0;                // that the search from the current string has looked at
    std::unordered_map<Form, char32_t> numbers_; // of subtrees, by their children and then their symbol
    std::vector<Subtree> subtrees_;
    std::unordered_set<Form> collected_;
    std::vector<char32_t> roots_;
    Budget* budget_ = nullptr;
    Trace* trace_ = nullptr;
};

} // namespace lambent
