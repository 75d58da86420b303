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

/// Recognises a string by reducing it to the start symbol, and finds its trees. reducer.cpp explains the search.
///
/// In the trace, a step's `span` is the symbols that are reduced, its `inputs` are the index of the step before and
/// the number of the rule, and its `result` is its own index.
class Reducer {
public:
    /// The grammar must outlive the reducer.
    Reducer(const Acsg& grammar, std::vector<int> words);

    /// The first place where the words have two neighbours that no sentence of the grammar has, as the index of the
    /// second. The two ends count as neighbours too, so the place may be 0 or the number of words.
    std::optional<std::size_t> impossiblePlace() const;
    /// Whether the words reduce to the start symbol. Throws Stopped.
    bool recognise(Budget& budget, Trace* trace = nullptr);
    /// Finds up to `most` different trees. Throws Stopped, and keeps those that it has found.
    void findTrees(std::uint64_t most, Budget& budget);

    std::size_t treeCount() const { return roots_.size(); }
    Tree tree(std::size_t index) const;
    /// The trees that stand after some reductions, each given by its place and its rule.
    Tree forestAfter(const std::vector<std::pair<int, int>>& reductions) const;

private:
    /// A string of symbols, or of the numbers of the subtrees under those symbols.
    using Form = std::u32string;

    struct Subtree {
        int symbol = 0;
        Form children;
    };

    void findNeighbours();
    bool mayMeet(int left, int right) const { return bits::has(neighbours_[left], right); }
    /// The extra symbol that stands for either end of a string.
    int edge() const { return static_cast<int>(grammar_->symbols.size()); }
    /// The symbol at `at`, or edge() beyond the ends. Records in `leftmost_` how far left the search has read.
    int look(const Form& form, std::ptrdiff_t at);
    bool fits(const Form& form, std::ptrdiff_t last, const Acsg::Rule& rule);
    bool isDeadEnd(const Form& form, std::size_t cursor);
    void noteDeadEnd(const Form& form, std::size_t cursor);
    std::size_t bytes() const;
    /// Calls `take(place, rule)` for each reduction that ends at or after `cursor`, until it returns true.
    template <class Take>
    bool anyReduction(const Form& form, std::size_t cursor, const Take& take);
    static Form reduced(const Form& form, std::size_t at, const Acsg::Rule& rule,
                        const std::function<char32_t(Form)>& parentOf);
    static Form reduced(const Form& form, std::size_t at, const Acsg::Rule& rule);
    /// Whether `form` reduces to the start symbol, by a first reduction that ends at or after `cursor`. `before` is
    /// the step of the trace that led here, or -1.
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
    std::unordered_set<Form> live_;        // strings that reach the start symbol, each with its cursor appended
    std::unordered_map<Form, int> futures_;
    std::unordered_map<std::uint64_t, int> pasts_;
    std::vector<bool> dead_;                     // by node of the trie in `futures_` and `pasts_`
    std::ptrdiff_t leftmost_ = 0;                // the leftmost place read by the search from the current string
    std::unordered_map<Form, char32_t> numbers_; // each subtree's number, by its children followed by its symbol
    std::vector<Subtree> subtrees_;
    std::unordered_set<Form> collected_;
    std::vector<char32_t> roots_;
    Budget* budget_ = nullptr;
    Trace* trace_ = nullptr;
};

} // namespace lambent
