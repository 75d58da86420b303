#pragma once

#include "core/lexicon/grammar.h"
#include "core/support/budget.h"

namespace lambent {

/// A context-free grammar with the sentences that a lexicon has in NL (Aarts, theorem 2.2.5), as the text of a .cfg
/// file. Its nonterminals are the types of the entries and their results. Throws InputError if the lexicon has a
/// product or a mode, and Stopped.
std::string contextFreeGrammarOf(const Grammar& grammar, Budget& budget);

/// Whether Aarts's theorem 2.2.5, on which contextFreeGrammarOf() rests, holds of the calculus, as it does of NL.
constexpr bool compilesToContextFree(Calculus calculus) {
    return isPlanar(calculus) && !isAssociative(calculus) && !allowsEmpty(calculus);
}

} // namespace lambent
