#pragma once

#include "core/logic/sequent.h"

namespace lambent {

/// A calculus as data: the adjunctions of its prosodic algebra, and their equations (Morrill, sections 1.2 and 2).
/// Every algebra also has the bracket and its inverse.
struct Algebra {
    struct Adjunction {
        std::string mode;
        bool associative = false;
        bool unital = false; ///< ε is its identity on both sides
    };

    /// A rewrite rule from `left` to `right`, applied innermost redex first. The words of both sides are variables,
    /// and each occurs once on either side. The left side has no associative adjunction.
    struct Equation {
        Prosody left;
        Prosody right;
    };

    std::vector<Adjunction> adjunctions;
    std::vector<Equation> equations;
    std::string arrows{modes::wrap}; ///< the mode that ↑, ↓ and W stand for
    bool emptyInhabits = false;      ///< ε may be the label of a formula
    bool looseRows = false;          ///< words that are only side by side may have any structure

    /// The index of `mode` in `adjunctions`, or -1.
    int find(std::string_view mode) const;
    bool hasIdentity() const;
};

/// Requires a calculus other than LP. `declared` adds modes; any that the calculus already has are ignored.
Algebra algebraOf(Calculus calculus, const std::vector<Algebra::Adjunction>& declared = {});
/// The algebra of the calculus, extended by the modes that the sequent uses.
Algebra algebraOf(const Sequent& sequent, Calculus calculus);

/// Both overloads throw InputError if the input uses a connective, a mode or a label that the calculus, or the
/// algebra, does not allow.
void checkFits(const Sequent& sequent, Calculus calculus);
void checkFits(const Prosody& term, const Algebra& algebra);

} // namespace lambent
