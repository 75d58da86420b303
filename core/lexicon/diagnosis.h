#pragma once

#include "core/lexicon/lattice.h"
#include "core/net/frame.h"

namespace lambent {

/// Where an underivable sentence breaks. Words count from 1.
struct Diagnosis {
    struct Fragment {
        Span words;
        std::string text;
        std::string category;
    };
    /// With this category for the word, the sentence is derivable.
    struct Repair {
        int word = 0;
        std::string text;
        std::string category;
    };

    /// Stretches that derive something, from left to right, which together are the sentence. Each is the longest
    /// that the longer ones have left room for.
    std::vector<Fragment> fragments;
    std::vector<Repair> repairs; ///< the likeliest first; each is of another word
    int word = 0;         ///< where it breaks: the word of the first repair, or else the first that is left over
    std::string breaking; ///< a sentence that names that word
    std::string advice;   ///< what else may help, if the fault seems to be a gap in the middle of a clause

    /// All of it, in a few sentences.
    std::string text() const;
};

/// Both require that the sentence has no proof. They give nothing for a single word, in a labelled calculus, where
/// only the brackets are at fault, and if that takes too long. A repair has one of the grammar's categories, or one
/// of the sentence's, if any will do; next it has the word's own, with one argument more or less.
std::optional<Diagnosis> diagnose(const Lattice& lattice, const Grammar& grammar, Calculus calculus,
                                  const Budget& budget);
/// Also nothing if the sequent has no words.
std::optional<Diagnosis> diagnose(const Frame& frame, Calculus calculus, const Budget& budget);

} // namespace lambent
