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

    /// Read from left to right, innermost redex first. Its words are variables, each once on either side. The left
    /// side has no associative adjunction.
    struct Equation {
        Prosody left;
        Prosody right;
    };

    std::vector<Adjunction> adjunctions;
    std::vector<Equation> equations;
    std::string arrows{modes::wrap}; ///< the mode that ↑, ↓ and W stand for
    bool emptyInhabits = false;      ///< ε may be the label of a formula
    bool looseRows = false;          ///< words that are only side by side may have any structure

    /// An index into the adjunctions, or -1.
    int find(std::string_view mode) const;
    bool hasIdentity() const;
};

/// Any calculus but LP. `declared` are further modes, of which the calculus's own are ignored.
Algebra algebraOf(Calculus calculus, const std::vector<Algebra::Adjunction>& declared = {});
/// With the modes that the sequent uses.
Algebra algebraOf(const Sequent& sequent, Calculus calculus);

/// These throw InputError unless the calculus, or its algebra, has all that is written.
void checkFits(const Sequent& sequent, Calculus calculus);
void checkFits(const Prosody& term, const Algebra& algebra);

} // namespace lambent
