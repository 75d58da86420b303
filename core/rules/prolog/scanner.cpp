#include "core/rules/prolog/scanner.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <array>
#include <charconv>
#include <utility>

namespace lambent::prolog {
namespace {

int digitValue(char32_t c) {
    constexpr std::u32string_view digits = U"0123456789abcdefghijklmnopqrstuvwxyz";
    return static_cast<int>(std::min(digits.find(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c), digits.size()));
}

bool isDecimalDigit(char32_t c) {
    return digitValue(c) < 10;
}

/// The shortest spelling of a decimal number. Constants are compared by their text, so each value must have just
/// one.
std::string shortestDecimal(const std::string& text, std::size_t offset) {
    double value = 0;
    if (const auto read = numberIn<double>(text))
        value = *read;
    else
        throw InputError("This number is out of range, or has a fraction after a \"_\".", offset + 1);
    std::array<char, 32> buffer{};
    std::string shortest(buffer.data(), std::to_chars(buffer.begin(), buffer.end(), value).ptr);
    if (shortest.find('.') == std::string::npos)
        shortest.insert(std::min(shortest.find('e'), shortest.size()), ".0");
    return shortest;
}

bool isLayout(char32_t c) {
    return c == '\n' || c == '\r' || isSpace(c);
}

} // namespace

bool isNameLetter(char32_t c) {
    return c == '_' || isLetterOrDigit(c);
}

bool isSymbolLetter(char32_t c) {
    return std::u32string_view(U"+-*/\\^<>=~:.?@#&$").find(c) != std::u32string_view::npos ||
           (c > 0xA0 && !isLetterOrDigit(c) && !isSpace(c));
}

void Scanner::skipLayout() {
    while (at_ < text_.size()) {
        if (peek() == '%' || (at_ == 0 && text_.starts_with(U"#!"))) {
            at_ = std::min(text_.find_first_of(U"\r\n", at_), text_.size());
        } else if (peek() == '/' && peek(1) == '*') {
            const std::size_t close = text_.find(U"*/", at_ + 2);
            if (close == std::u32string::npos)
                throw InputError("This comment is never closed.", std::exchange(at_, text_.size()) + 1);
            at_ = close + 2;
        } else if (isLayout(peek())) {
            ++at_;
        } else {
            return;
        }
    }
}

std::string Scanner::run(bool (*belongs)(char32_t)) {
    const std::size_t start = at_;
    while (belongs(peek()))
        ++at_;
    return encodeUtf8(std::u32string_view(text_).substr(start, at_ - start));
}

Scanner::Token Scanner::next() {
    using Kind = Token::Kind;
    const std::size_t before = at_;
    skipLayout();
    Token token{.offset = at_, .spaced = at_ > before};
    const char32_t c = peek();
    if (at_ >= text_.size())
        return token;
    if (isDecimalDigit(c)) {
        readNumber(token);
    } else if (isNameLetter(c)) {
        token.kind = c == '_' || isCapital(c) ? Kind::Variable : Kind::Name;
        token.text = run(isNameLetter);
    } else if (c == '\'' || c == '"' || c == '`') {
        token.kind = c == '\'' ? Kind::Quoted : c == '"' ? Kind::String : Kind::Codes;
        token.text = readQuoted();
    } else if (isSymbolLetter(c)) {
        token.text = run(isSymbolLetter);
        const bool stop = token.text == "." && (at_ == text_.size() || peek() == '%' || isLayout(peek()));
        token.kind = stop ? Kind::Stop : Kind::Name;
    } else {
        ++at_;
        if (std::u32string_view(U"()[]{},|;!").find(c) == std::u32string_view::npos)
            throw InputError("A control character cannot stand in a program.", at_);
        token.kind = c == ';' || c == '!' ? Kind::Name : Kind::Punctuation;
        token.text = std::string(1, static_cast<char>(c));
    }
    return token;
}

Scanner::Token Scanner::upcoming() {
    const std::size_t start = at_;
    Token token = next();
    at_ = start;
    return token;
}

std::int64_t Scanner::readDigits(int base, std::size_t most) {
    std::int64_t value = 0;
    for (const std::size_t start = at_; digitValue(peek()) < base && at_ - start < most;) {
        const int digit = digitValue(text_[at_++]);
        if (__builtin_mul_overflow(value, base, &value) || __builtin_add_overflow(value, digit, &value))
            throw InputError("An integer must be below 2⁶³, without its sign.", start + 1);
        at_ += most == anyLength && peek() == '_' && digitValue(peek(1)) < base ? 1 : 0; // as in 1_000
    }
    return value;
}

void Scanner::readFraction(Token& token) {
    if (peek() == '.' && isDecimalDigit(peek(1))) {
        ++at_;
        run(isDecimalDigit);
        token.kind = Token::Kind::Decimal;
    }
    const std::size_t sign = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
    if ((peek() == 'e' || peek() == 'E') && isDecimalDigit(peek(1 + sign))) {
        at_ += 1 + sign;
        run(isDecimalDigit);
        token.kind = Token::Kind::Decimal;
    }
}

void Scanner::readNumber(Token& token) {
    token.kind = Token::Kind::Integer;
    const int base = peek(1) == 'x' ? 16 : peek(1) == 'o' ? 8 : peek(1) == 'b' ? 2 : 0;
    if (peek() == '0' && peek(1) == '\'' && peek(2) != 0) {
        at_ += peek(2) == '\'' && peek(3) == '\'' ? 4 : 3;
        token.value = text_[at_ - 1] == '\\' ? readEscape()[0] : text_[at_ - 1];
    } else if (peek() == '0' && digitValue(peek(2)) < base) {
        at_ += 2;
        token.value = readDigits(base, anyLength);
    } else {
        token.value = readDigits(10, anyLength);
        if (peek() == '\'' && token.value >= 2 && token.value <= 36 && digitValue(peek(1)) < token.value) {
            ++at_;
            token.value = readDigits(static_cast<int>(token.value), anyLength);
        } else {
            readFraction(token);
        }
    }
    token.text = encodeUtf8(std::u32string_view(text_).substr(token.offset, at_ - token.offset));
    if (token.kind == Token::Kind::Decimal)
        token.text = shortestDecimal(token.text, token.offset);
}

char32_t Scanner::readCode() {
    const char32_t c = peek();
    const std::size_t digits = c == 'u' ? 4 : c == 'U' ? 8 : 0;
    at_ += isDecimalDigit(c) ? 0 : 1;
    const std::size_t start = at_;
    const std::int64_t code = readDigits(isDecimalDigit(c) ? 8 : 16, digits > 0 ? digits : 20);
    if (at_ - start < digits)
        throw InputError("After \\u come 4 hexadecimal digits, and after \\U come 8.", start);
    at_ += digits == 0 && peek() == '\\' ? 1 : 0;
    if (code == 0 || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000))
        throw InputError("No character has this code.", at_);
    return static_cast<char32_t>(code);
}

std::u32string Scanner::readEscape() {
    constexpr std::u32string_view written = U"abfnrtves\\'\"`";
    constexpr std::u32string_view meant = U"\a\b\f\n\r\t\v\x1b \\'\"`";
    const char32_t c = peek();
    if (c == 'x' || digitValue(c) < 8 ||
        ((c == 'u' || c == 'U') && digitValue(peek(1)) < 16 && digitValue(peek(2)) < 16))
        return {readCode()};
    at_ = std::min(at_ + (c == '\r' && peek(1) == '\n' ? 2 : 1), text_.size());
    if (c == '\n' || c == '\r' || c == 'c') {
        while (isLayout(peek()) && (c == 'c' || peek() != '\n'))
            ++at_;
        return {};
    }
    // An unknown escape keeps its backslash, since grammars for older Prologs have an unescaped '\' in names.
    return written.find(c) == std::u32string_view::npos ? std::u32string{'\\', c}
                                                        : std::u32string{meant[written.find(c)]};
}

std::string Scanner::readQuoted() {
    const std::size_t start = at_;
    const char32_t quote = text_[at_++];
    std::u32string letters;
    std::optional<InputError> fault; // thrown after the closing quote, which would else open a new quotation
    while (peek() != quote || peek(1) == quote) {
        if (peek() == 0 || peek() == '\n' || peek() == '\r')
            throw InputError("This quotation is not closed in its line.", start + 1);
        const char32_t c = text_[at_++];
        at_ += c == quote ? 1 : 0;
        try {
            letters += c == '\\' ? readEscape() : std::u32string{c};
        } catch (const InputError& error) {
            fault = fault.value_or(error);
        }
    }
    ++at_;
    if (fault)
        throw InputError(*fault);
    return encodeUtf8(letters);
}

} // namespace lambent::prolog
