#pragma once

#include "core/rules/deduction/derivations.h"
#include "core/rules/lambda/long_form.h"
#include "core/rules/lambda/synchronous.h"
#include "core/rules/rulebook.h"

#include <functional>

namespace lambent::acg {

/// A value of one side as a result: a string as its words, and a term with its reading as logic.
Results::Item itemOf(const LongForm& form, const Side& side, bool asString);
Tree treeOf(const LongForm& form, const Side& side);

/// A derivation of a Reduction's query, as a derivation of the grammar. What it is given must outlive it. Call its
/// functions within withLambdaStack().
class Shown {
public:
    /// `chosen` is that of the reduction.
    Shown(const Synchronous& grammar, datalog::Derivation derivation, const std::vector<int>* chosen = nullptr)
        : grammar_(&grammar), derivation_(std::move(derivation)), chosen_(chosen) {}

    /// Throws Stopped.
    LongForm valueOn(const Side& side, Budget& budget) const;
    /// The rules applied to each other; and for phrases, the tree in brackets.
    Term abstractTerm() const;
    std::string brackets() const;
    Tree grammarTree() const;
    Tree datalogTree(const datalog::Program& program) const;

private:
    int root() const { return derivation_.nodes.back().children.front(); }
    int inGrammar(int rule) const { return chosen_ != nullptr ? (*chosen_)[rule] : rule; }
    Term termWith(const std::function<Term(int rule)>& termOfRule) const;
    int addPhrase(int node, Tree& tree) const;

    const Synchronous* grammar_;
    datalog::Derivation derivation_;
    const std::vector<int>* chosen_;
};

} // namespace lambent::acg
