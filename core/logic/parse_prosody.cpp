#include "core/logic/parse.h"
#include "core/logic/prosody.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <optional>

namespace lambent {
namespace {

/// A recursive-descent parser of prosodic terms. From loosest to tightest: pairs, signs with a mode, and rows or
/// plain +.
class ProsodyParser {
public:
    ProsodyParser(std::string_view text, std::size_t before) : text_(decodeUtf8(text)), before_(before) {}

    Prosody run() {
        Prosody term = pair();
        if (at_ < text_.size())
            fail("This \"" + encodeUtf8(text_.substr(at_, 1)) +
                 (peek() == ')' || peek() == ']' ? "\" closes no bracket." : "\" has no meaning here."));
        return term;
    }

private:
    using Kind = Prosody::Kind;

    static bool isInWord(char32_t c) {
        return c != 0 && !isSpace(c) && std::u32string_view(U"()[],+:@").find(c) == std::u32string_view::npos;
    }

    char32_t letter(std::size_t at) const { return at < text_.size() ? text_[at] : U'\0'; }
    std::size_t column() const { return before_ + at_ + 1; }
    [[noreturn]] void fail(const std::string& message) const { throw InputError(message, column()); }

    char32_t peek() {
        while (isSpace(letter(at_)))
            ++at_;
        return letter(at_);
    }

    bool take(std::u32string_view sign) {
        const bool there = std::u32string_view(text_).substr(at_).starts_with(sign);
        at_ += there ? sign.size() : 0;
        return there;
    }

    /// If a sign with a mode, such as +l, comes next: the mode, and where the sign ends. The + of john+likes has
    /// none.
    std::optional<std::pair<std::string, std::size_t>> modeAhead() {
        if (peek() != '+')
            return std::nullopt;
        const bool marked = letter(at_ + 1) == '_';
        const std::size_t begin = at_ + (marked ? 2 : 1);
        std::size_t end = begin;
        while (letter(end) < 0x80 && isLetterOrDigit(letter(end)))
            ++end;
        const std::string name = encodeUtf8(text_.substr(begin, end - begin));
        const bool apart = isSpace(letter(end)) || letter(end) == '(' || letter(end) == '[';
        const bool builtIn = name == "l" || name == "r" || name == "h" || name == modes::wrap;
        const bool isMode = !name.empty() && apart && (marked || builtIn || isSpace(letter(at_ - 1)));
        return isMode ? std::optional(std::pair(name, end)) : std::nullopt;
    }

    static Prosody joinedAs(Kind kind, std::string_view mode, std::vector<Prosody> parts) {
        const std::size_t column = parts.front().column;
        return parts.size() == 1 ? std::move(parts.front())
                                 : Prosody{kind, std::string(mode), std::move(parts), 0, column};
    }

    Prosody pair() {
        std::vector<Prosody> parts;
        parts.push_back(chain());
        while (peek() == ',') {
            if (parts.size() == 2)
                fail("A pair has two parts. Nest it, as in (x, (y, z)).");
            ++at_;
            parts.push_back(chain());
        }
        return joinedAs(Kind::Adjunction, modes::pair, std::move(parts));
    }

    Prosody chain() {
        std::vector<Prosody> parts;
        parts.push_back(row());
        std::string mode;
        while (const auto sign = modeAhead()) {
            if (!mode.empty() && sign->first != mode)
                fail("This is ambiguous. Put brackets around either the +" + mode + " or the +" + sign->first +
                     ".");
            mode = sign->first;
            at_ = sign->second;
            parts.push_back(row());
        }
        return joinedAs(Kind::Adjunction, mode, std::move(parts));
    }

    Prosody row() {
        std::vector<Prosody> parts;
        parts.push_back(primary());
        Kind kind = Kind::Row;
        while (!modeAhead() && (isInWord(peek()) || peek() == '(' || peek() == '[' || peek() == '+')) {
            kind = take(U"+") ? Kind::Adjunction : kind;
            parts.push_back(primary());
        }
        return joinedAs(kind, modes::plain, std::move(parts));
    }

    Prosody primary() {
        const char32_t first = peek();
        if (first == '(' || first == '[')
            return enclosed(first);
        if (!isInWord(first))
            fail("A word is missing here. The empty string is written 0 or ε.");
        if (++words_ > maxAtoms)
            fail("There are more than " + withCommas(maxAtoms) + " words, which is the limit.");
        Prosody word{.kind = Kind::Word, .column = column()};
        const std::size_t begin = at_;
        while (isInWord(letter(at_)))
            ++at_;
        word.text = toNfc(encodeUtf8(text_.substr(begin, at_ - begin)));
        checkPrintable(word.text);
        if (word.text == "0" || word.text == "ε" || word.text == "ϵ")
            return {.column = word.column};
        if (take(U"@")) {
            for (; letter(at_) >= '0' && letter(at_) <= '9'; ++at_)
                word.occurrence = std::min(10 * word.occurrence + static_cast<int>(letter(at_) - '0'), maxAtoms);
            if (word.occurrence == 0)
                fail("A number from 1 must follow the \"@\", as in up@2.");
        }
        return word;
    }

    Prosody enclosed(char32_t open) {
        constexpr int deepest = 200;
        const std::size_t start = column();
        if (++depth_ > deepest)
            fail("This is nested more than 200 levels deep, which is the limit.");
        ++at_;
        Prosody inner = open == '[' && peek() == ']' ? Prosody() : pair();
        if (peek() != (open == '(' ? U')' : U']'))
            throw InputError("This \"" + encodeUtf8({&open, 1}) + "\" is never closed.", start);
        ++at_;
        --depth_;
        if (open == '(')
            return inner;
        Prosody bracket{.kind = take(U"⁻¹") || take(U"^-1") ? Kind::Unbracket : Kind::Bracket, .column = start};
        bracket.parts.push_back(std::move(inner));
        return bracket;
    }

    std::u32string text_;
    std::size_t before_;
    std::size_t at_ = 0;
    int depth_ = 0;
    int words_ = 0;
};

} // namespace

Prosody parseProsody(std::string_view text, std::size_t before) {
    return ProsodyParser(text, before).run();
}

} // namespace lambent
