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
        bool spaced = false; ///< layout goes before it
    };

    explicit Scanner(std::u32string text) : text_(std::move(text)) {}
    /// Throws InputError whose column is the offset in the text, from 1. It has then moved on.
    Token next();
    /// What next() will give.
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
    /// After its backslash. Nothing for a line that is continued.
    std::u32string readEscape();

    std::u32string text_;
    std::size_t at_ = 0;
};

} // namespace lambent::prolog
