#pragma once

#include "core/logic/term.h"
#include "core/proof/checker.h"

#include <optional>
#include <vector>

/// The Curry–Howard reading of a proof. Terms are β-normal and η-long; the antecedents are w1 … wn.
/// A classical proof has no term: writtenTerm() gives nothing for it, and the other functions throw InputError.
namespace lambent {

struct ProofTerms {
    /// By line: the term of the antecedent formula that the line introduces, if it introduces one.
    std::vector<std::optional<Term>> introduced;
    /// By line: the term of its goal.
    std::vector<Term> goals;
};

ProofTerms termsOf(const Proof& proof);
Term termOf(const Proof& proof);
/// The same as toString(termOf(proof)), but several times faster for a focused proof without products.
std::optional<std::string> writtenTerm(const Proof& proof);

/// What a proof means: its term with the sequent's lexical meanings put in, and any DRSs merged. Nothing if that
/// has no normal form.
std::optional<Term> meaningOf(const Sequent& sequent, const Proof& proof);

} // namespace lambent
