#include "core/rules/lambda/cfg_lines.h"

#include "core/support/text.h"
#include "core/support/text_file.h"

#include <algorithm>

namespace lambent::acg {
namespace {

constexpr std::size_t notInLine = std::string_view::npos;

/// The length of a probability such as "[0.7]" at the start of the text, or 0 if there is none.
std::size_t lengthOfProbability(std::string_view text) {
    const std::size_t close = text.find_first_not_of("0123456789.", 1);
    return text.starts_with('[') && close > 1 && close < text.size() && text[close] == ']' ? close + 1 : 0;
}

class CfgScanner {
public:
    CfgScanner(const GrammarSource& source, CfgDialect dialect)
        : source_(&source), rest_(source.between(0)), nltk_(dialect == CfgDialect::Nltk),
          singleQuotes_(dialect != CfgDialect::Bare) {}

    CfgLine run() {
        constexpr std::size_t mostSymbols = 1000;
        skipSpaces();
        const std::size_t arrow = std::min(rest_.find("->", 1), rest_.find("→", 1));
        const bool spaced = rest_.find(" ->") != notInLine || rest_.find(" →") != notInLine;
        CfgLine line{.head = toNfc(std::string(take(std::min(lengthOfBare(" \t"), spaced ? notInLine : arrow))))};
        if (!takeMark("->") && !takeMark("→"))
            source_->refuse(rest_, "Here \"->\" must follow.");
        line.alternatives.emplace_back();
        while (!rest_.empty() && !line.meaning) {
            const std::string_view piece = rest_.substr(0, rest_.substr(0, 4).find_first_of(" \t"));
            if (!nltk_ && piece == "||") { // a word, as in grammars of programming languages
                line.alternatives.back().push_back({take(piece.size()), "||"});
            } else if (takeMark("|")) {
                line.alternatives.emplace_back();
            } else if (const std::size_t length = lengthOfProbability(rest_); length > 0) {
                take(length);
                line.weighted = true;
            } else if (!nltk_ && piece == "=") {
                line.meaning = rest_.substr(1);
            } else if (line.alternatives.back().size() == mostSymbols) {
                source_->refuse(rest_, "A right side may have at most 1,000 pieces.");
            } else {
                line.alternatives.back().push_back(symbol());
            }
        }
        return line;
    }

private:
    void skipSpaces() { rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t"), rest_.size())); }

    std::string_view take(std::size_t length) {
        const std::string_view piece = rest_.substr(0, length);
        rest_.remove_prefix(piece.size());
        skipSpaces();
        return piece;
    }

    bool takeMark(std::string_view mark) { return rest_.starts_with(mark) && !take(mark.size()).empty(); }

    std::size_t lengthOfBare(std::string_view stops) const {
        if (nltk_) {
            const auto isInName = [](char c) {
                return (c & 0x80) != 0 || isLetterOrDigit(static_cast<char32_t>(c)) ||
                       std::string_view("_/^<>-").find(c) != notInLine;
            };
            const auto length = static_cast<std::size_t>(std::ranges::find_if_not(rest_, isInName) - rest_.begin());
            if (length == 0 || std::string_view("^<>-").find(rest_[0]) != notInLine)
                source_->refuse(rest_, "Here a nonterminal or a word in quotes must follow.");
            return length;
        }
        constexpr std::size_t longestType = 1000;
        // A type may stand in angle brackets, with spaces.
        const std::size_t bracket = rest_.starts_with('<') ? rest_.substr(0, longestType).find('>') + 1 : 0;
        return std::max(std::min(rest_.find_first_of(stops), rest_.size()), bracket);
    }

    /// The offset of the quote that closes the one at the start of `rest_`, or notInLine. Outside NLTK's dialect a
    /// word may hold apostrophes, so a single quote closes only at the end of a piece.
    std::size_t closingQuote() const {
        const char quote = rest_[0];
        for (std::size_t at = 1; at < rest_.size(); at += !nltk_ && quote == '"' && rest_[at] == '\\' ? 2 : 1) {
            const bool last = at + 1 == rest_.size() || std::string_view(" \t|[").find(rest_[at + 1]) != notInLine;
            if (rest_[at] == quote)
                return nltk_ || quote == '"' || (last && at > 1 && rest_.substr(0, at).find(" |") == notInLine)
                           ? at
                           : notInLine;
        }
        return notInLine;
    }

    CfgSymbol symbol() {
        const bool doubled = rest_[0] == '"';
        const std::size_t close = doubled || (singleQuotes_ && rest_[0] == '\'') ? closingQuote() : notInLine;
        if (close == notInLine && (doubled || (nltk_ && rest_[0] == '\'')))
            source_->refuse(rest_, "This quotation is never closed.");
        if (close == notInLine) {
            const std::string_view piece = take(lengthOfBare(" \t|"));
            return {piece, toNfc(std::string(piece))};
        }
        CfgSymbol word{take(close + 1), {}, true};
        for (std::size_t at = 1; at < close; ++at)
            word.text += word.piece[!nltk_ && doubled && word.piece[at] == '\\' ? ++at : at];
        return word;
    }

    const GrammarSource* source_;
    std::string_view rest_;
    bool nltk_;
    bool singleQuotes_;
};

bool hasWordInSingleQuotes(const std::string& line) {
    const std::string rule = line.substr(0, line.starts_with('#') ? 0 : line.find(" #"));
    return std::ranges::any_of(splitAtSpaces(rule), [](const std::string& piece) {
        return piece.size() > 2 && piece.starts_with('\'') && piece.ends_with('\'');
    });
}

bool beginsCfgStatement(const std::string& line) {
    const std::vector<std::string> pieces = splitAtSpaces(line.substr(0, line.find_first_of("'\"")));
    return line.starts_with('@') || (pieces.size() > 1 && (pieces[1] == "->" || pieces[1] == "→"));
}

} // namespace

CfgLine cfgLineOf(const GrammarSource& source, CfgDialect dialect) {
    return CfgScanner(source, dialect).run();
}

// A final backslash with no line to continue it is kept as a word, since Lambent's words need no quotes. It is
// dropped only if the file has words in single quotes, as NLTK's do.
std::string withPlainCfgLines(const std::string& text) {
    if (!isUtf8(text))
        return text;
    std::vector<std::string> lines = splitLines(text);
    const bool quoting = std::ranges::any_of(lines, hasWordInSingleQuotes);
    for (std::size_t at = 0, next = 1; at < lines.size(); at = next++) {
        std::string& line = lines[at];
        std::string last = trimmed(line);
        if (last.starts_with('%') && trimmed(last.substr(1)).starts_with("start") && !beginsCfgStatement(last))
            line = "@" + trimmed(last.substr(1));
        for (const bool comment = last.starts_with('#'); !comment && last.ends_with('\\');) {
            last = next < lines.size() ? trimmed(lines[next]) : "";
            const bool continues = !last.empty() && !last.starts_with('#') && !beginsCfgStatement(last);
            if (!continues) {
                line.erase(quoting ? line.rfind('\\') : line.size());
                break;
            }
            line.replace(line.rfind('\\'), notInLine, " " + last);
            lines[next++].clear();
        }
    }
    return joined(lines, "\n");
}

} // namespace lambent::acg
