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

/// Shows a derivation of a Reduction's query as a derivation of the grammar. The grammar and `chosen` must outlive
/// this object. Call its functions within withLambdaStack().
class Shown {
public:
    /// `chosen` is Reduction::chosen, or null if the reduction has all the rules.
    Shown(const Synchronous& grammar, datalog::Derivation derivation, const std::vector<int>* chosen = nullptr)
        : grammar_(&grammar), derivation_(std::move(derivation)), chosen_(chosen) {}

    /// The normal form of the term that the derivation gives on a side. Throws Stopped.
    LongForm valueOn(const Side& side, Budget& budget) const;
    /// The derivation as a term, in which each rule's name is applied to the terms of its premises.
    Term abstractTerm() const;
    /// grammarTree() as text in brackets.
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
