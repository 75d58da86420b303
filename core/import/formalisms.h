#pragma once

#include "core/lexicon/grammar.h"

namespace lambent {

/// The table of the kinds of grammar. A new one is an enumerator and an ending in core/document/formalism.h, its
/// reader, and a row in formalisms.cpp.

struct FormalismRow {
    Formalism formalism;
    std::string_view title;
    Grammar (*read)(const std::string& text);
    std::string_view beginning; ///< a small grammar, which a new one of this kind starts as
};

const FormalismRow& rowOf(Formalism formalism);

/// Reads a grammar or a program of any kind. A line that cannot be read becomes one of its faults.
Grammar readGrammar(const std::string& text, Formalism formalism);

} // namespace lambent
