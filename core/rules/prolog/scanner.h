#pragma once

#include <cstdint>
#include <string>

namespace lambent::prolog {

bool isNameLetter(char32_t c);
bool isSymbolLetter(char32_t c);

/// Cuts Prolog text into tokens.
class Scanner {
public:
    struct Token {
        enum class Kind { Name, Quoted, Variable, Integer, Decimal, String, Codes, Punctuation, Stop, End };
        Kind kind = Kind::End;
        std::string text;
        std::int64_t value = 0;
        std::size_t offset = 0;
        bool spaced = false; ///< white space or a comment comes before the token
    };

    explicit Scanner(std::u32string text) : text_(std::move(text)) {}
    /// Consumes a token. Throws InputError whose column is the offset in the text, from 1; the scanner has then
    /// advanced, so it can be called again.
    Token next();
    /// The token that next() will return, without consuming it.
    Token upcoming();
    bool isBeforeBracket() const { return peek() == '('; }

private:
    char32_t peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : 0; }
    void skipLayout();
    std::string run(bool (*belongs)(char32_t));
    void readNumber(Token& token);
    void readFraction(Token& token);
    static constexpr std::size_t anyLength = std::u32string::npos;
    std::int64_t readDigits(int base, std::size_t most);
    char32_t readCode();
    std::string readQuoted();
    /// Reads an escape whose backslash has been consumed. The result is empty for one that only continues the line.
    std::u32string readEscape();

    std::u32string text_;
    std::size_t at_ = 0;
};

} // namespace lambent::prolog
