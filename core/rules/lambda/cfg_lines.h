#pragma once

#include "core/lexicon/source.h"

#include <optional>

/// The spelling of a .cfg file, which is ours or NLTK's.
namespace lambent::acg {

struct CfgSymbol {
    std::string_view piece; ///< as it stands in its line
    std::string text;       ///< without quotes and escapes
    bool quoted = false;
};

struct CfgLine {
    std::string head;
    std::vector<std::vector<CfgSymbol>> alternatives;
    std::optional<std::string_view> meaning;
    bool weighted = false; ///< it has probabilities
};

enum class CfgDialect {
    Own,  ///< symbols stand between spaces, and a word needs no quotes
    Bare, ///< likewise, and a single quote is a letter
    Nltk  ///< a word has quotes, in which a backslash is a letter, and spaces may be left out
};

/// Of the line that the source is reading. Throws InputError with a column.
CfgLine cfgLineOf(const GrammarSource& source, CfgDialect dialect);

/// With NLTK's %start as @start, and each line that ends in a backslash joined to the next. Lines keep their
/// numbers.
std::string withPlainCfgLines(const std::string& text);

} // namespace lambent::acg
