#pragma once

#include "core/lexicon/source.h"

#include <optional>

/// The syntax of the lines of a .cfg file, in Lambent's dialect or in NLTK's.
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
    Bare, ///< as Own, but a single quote is an ordinary letter
    Nltk  ///< a word has quotes, in which a backslash is a letter, and spaces may be left out
};

/// Parses the source's current line as a rule. Throws InputError with a column.
CfgLine cfgLineOf(const GrammarSource& source, CfgDialect dialect);

/// The text with NLTK's %start changed to @start, and each line that ends in a backslash joined to the next. Lines
/// keep their numbers.
std::string withPlainCfgLines(const std::string& text);

} // namespace lambent::acg
