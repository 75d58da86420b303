#pragma once

#include "core/lexicon/grammar.h"

namespace lambent {

/// The table of the kinds of grammar. To add a kind, give it an enumerator and a file ending in
/// core/document/formalism.h, a reader, and a row in formalisms.cpp.

struct FormalismRow {
    Formalism formalism;
    std::string_view title;
    Grammar (*read)(const std::string& text);
    std::string_view beginning; ///< the text that a new grammar of this kind starts with
};

const FormalismRow& rowOf(Formalism formalism);

/// Reads a grammar or a program of any kind. A line that cannot be read becomes one of its faults.
Grammar readGrammar(const std::string& text, Formalism formalism);

} // namespace lambent
