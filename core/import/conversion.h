#pragma once

#include "core/lexicon/grammar.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lambent {

/// Another tool whose grammars become lexicons of ours.
enum class GrammarOrigin { Grail, Nltk };

/// The origin's name for messages, such as "a Grail grammar".
std::string_view describe(GrammarOrigin origin);
std::optional<GrammarOrigin> originOf(const std::string& text);

/// Converts a grammar to the text of a .tlg file, which has no faults and states what was left out of the original.
/// Throws InputError.
std::string convertedGrammar(const std::string& text, GrammarOrigin origin);

/// The declarations below are for the converters only.

/// Collects the lines of a lexicon. A line that readGrammar() refuses becomes an omission.
class LexiconWriter {
public:
    static constexpr std::size_t mostLines = 200'000;

    void add(std::string line);
    /// `source` is a line number in the original grammar.
    void addEntry(std::size_t source, const std::string& word, const std::string& type, const std::string& meaning);
    void omit(std::size_t source, Omission omission);
    void omitWord(std::size_t source, const std::string& word, const std::string& reason);
    std::string finish();

private:
    struct Line {
        std::string text;
        std::size_t source = 0;
        std::string word; ///< empty unless the line is an entry
    };

    std::string text() const;

    std::vector<Line> lines_;
    std::size_t bytes_ = 0;
    bool labelled_ = false;
};

std::string convertedGrail(const std::string& text);
std::string convertedNltk(const std::string& text);

/// Converts another tool's constant to one of ours. Signs are spelt out, so that $5 and £5 stay distinct.
std::string convertedConstant(const std::string& name);

/// Converts a formula of NLTK's logic to our notation. Throws InputError.
std::string convertedNltkTerm(const std::string& text);

} // namespace lambent
