#include "core/logic/lexer.h"

#include "core/logic/latex_commands.h"
#include "core/logic/sequent.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <span>

namespace lambent {
namespace {

struct Spelling {
    std::u32string_view text;
    Token::Kind kind;
    std::string_view mode;
};

// The first match wins, so a spelling must come before any that is a prefix of it. readSymbol() knows / ( ) and the
// comma itself.
constexpr auto spellings = std::to_array<Spelling>({
    {U"\\backslash", Token::Kind::Backslash},
    {U"\\setminus", Token::Kind::Backslash},
    {U"\\smallsetminus", Token::Kind::Backslash},
    {U"\\textbackslash", Token::Kind::Backslash},
    {U"\\Longrightarrow", Token::Kind::Arrow},
    {U"\\longrightarrow", Token::Kind::Arrow},
    {U"\\bullet", Token::Kind::Product},
    {U"\\otimes", Token::Kind::Product},
    {U"\\multimap", Token::Kind::Lollipop},
    {U"\\vdash", Token::Kind::Arrow},
    {U"\\Rightarrow", Token::Kind::Arrow},
    {U"\\rightarrow", Token::Kind::Arrow},
    {U"\\uparrow", Token::Kind::Slash, modes::wrap},
    {U"\\downarrow", Token::Kind::Backslash, modes::wrap},
    {U"\\Diamond", Token::Kind::Diamond},
    {U"\\diamond", Token::Kind::Diamond},
    {U"\\lozenge", Token::Kind::Diamond},
    {U"\\Box", Token::Kind::Box},
    {U"\\square", Token::Kind::Box},
    {U"\\", Token::Kind::Backslash},
    {U"↑", Token::Kind::Slash, modes::wrap},
    {U"↓", Token::Kind::Backslash, modes::wrap},
    {U"<", Token::Kind::Slash, modes::pair},
    {U">", Token::Kind::Backslash, modes::pair},
    {U"[]⁻¹", Token::Kind::Unbracket},
    {U"[]^-1", Token::Kind::Unbracket},
    {U"[]^{-1}", Token::Kind::Unbracket},
    {U"[]", Token::Kind::Bracket},
    {U"=>", Token::Kind::Arrow},
    {U"|-", Token::Kind::Arrow},
    {U"->", Token::Kind::Arrow},
    {U"⊢", Token::Kind::Arrow},
    {U"⇒", Token::Kind::Arrow},
    {U"→", Token::Kind::Arrow},
    {U"-o", Token::Kind::Lollipop},
    {U"⊸", Token::Kind::Lollipop},
    {U"*", Token::Kind::Product},
    {U"•", Token::Kind::Product},
    {U"∙", Token::Kind::Product},
    {U"⊗", Token::Kind::Product},
    {U"[", Token::Kind::Open},
    {U"]", Token::Kind::Close},
    {U"◇", Token::Kind::Diamond},
    {U"◊", Token::Kind::Diamond},
    {U"⋄", Token::Kind::Diamond},
    {U"♢", Token::Kind::Diamond},
    {U"□↓", Token::Kind::Box},
    {U"□", Token::Kind::Box},
    {U"◻", Token::Kind::Box},
});

// The classical dialect tries these first. Here too a spelling must come before its prefixes.
constexpr auto classicalSpellings = std::to_array<Spelling>({
    {U"|-", Token::Kind::Arrow},
    {U"|", Token::Kind::Par},
    {U"⅋", Token::Kind::Par},
    {U"\\parr", Token::Kind::Par},
    {U"~", Token::Kind::Not},
    {U"^⊥", Token::Kind::Negated},
    {U"^{⊥}", Token::Kind::Negated},
    {U"^\\bot", Token::Kind::Negated},
    {U"^\\perp", Token::Kind::Negated},
    {U"^{\\bot}", Token::Kind::Negated},
    {U"^{\\perp}", Token::Kind::Negated},
    {U"^", Token::Kind::Negated},
    {U"⊥", Token::Kind::Atom},
    {U"\\bot", Token::Kind::Atom},
    {U"\\perp", Token::Kind::Atom},
});

/// For a sign that is refused: a sentence on what it means in linear logic, if it means anything.
std::string remarkOnSign(char32_t c) {
    const auto lacking = [](const std::string& name) {
        return " It is linear logic's " + name + ", and Lambent has only the multiplicative connectives.";
    };
    switch (c) {
    case U'!': return lacking("\"of course\"");
    case U'?': return lacking("\"why not\"");
    case U'&': return lacking("\"with\"");
    case U'⊕': return lacking("\"plus\"") + " For par, write | or ⅋.";
    case U'^':
    case U'~':
    case U'|':
    case U'⅋':
    case U'⊥': return " Negation, par and ⊥ need the calculus MLL, MLL+mix or CyMLL.";
    default: return {};
    }
}

bool isAsciiLetter(char32_t c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

bool isPrime(char32_t c) {
    return c == '\'' || c == U'’' || c == U'′'; // word processors replace ' by the other two
}

bool isAtomPart(char32_t c) {
    return isAsciiLetter(c) || c == '_' || isPrime(c) || (c < 0x80 ? c >= '0' && c <= '9' : isLetterOrDigit(c));
}

std::string described(char32_t c) {
    if (c > ' ' && c < 0x7F)
        return "\"" + encodeUtf8({&c, 1}) + "\"";
    std::array<char, 8> hex{};
    std::string code(hex.data(), std::to_chars(hex.begin(), hex.end(), static_cast<unsigned>(c), 16).ptr);
    for (char& digit : code)
        digit = digit >= 'a' ? static_cast<char>(digit - 'a' + 'A') : digit;
    code = "U+" + std::string(code.size() < 4 ? 4 - code.size() : 0, '0') + code;
    return c < 0xA0 ? "The control character " + code : "\"" + encodeUtf8({&c, 1}) + "\" (" + code + ")";
}

/// Splits a sequent into tokens. It accepts the ASCII, Unicode and LaTeX spellings of each symbol.
class Lexer {
public:
    Lexer(std::string_view text, bool classical) : text_(decodeUtf8(text)), classical_(classical) {
        blankEnclosure();
    }

    std::vector<Token> run() {
        std::vector<Token> tokens;
        tokens.reserve(std::min<std::size_t>(text_.size(), 1000) + 1);
        std::size_t end = 0;
        while (at_ < text_.size()) {
            if (const char32_t c = text_[at_]; c == ' ' || ((c < ' ' || c > '~') && isSpace(c))) {
                ++at_;
                continue;
            }
            if (const char32_t next = peek(at_ + 1);
                text_[at_] == '\\' && (next == ',' || next == ';' || next == '!')) {
                at_ += 2; // LaTeX's small spaces
                continue;
            }
            const bool afterFormula = !tokens.empty() && tokens.back().endsFormula();
            Token& token = tokens.emplace_back();
            token.column = at_ + 1;
            isAtomPart(text_[at_]) ? readAtom(token) : readSymbol(token, afterFormula);
            end = at_;
        }
        tokens.push_back({Token::Kind::End, end + 1, {}});
        if (latex_)
            return withLatexCommands(std::move(tokens));
        return tokens;
    }

private:
    char32_t peek(std::size_t at) const { return at < text_.size() ? text_[at] : U'\0'; }

    /// Replaces $…$, \(…\) or \[…\] around the whole text by spaces, so that columns stay true.
    void blankEnclosure() {
        std::size_t begin = 0;
        std::size_t end = text_.size();
        while (begin < end && isSpace(text_[begin]))
            ++begin;
        while (begin < end && isSpace(text_[end - 1]))
            --end;
        const auto whole = std::u32string_view(text_).substr(begin, end - begin);
        if ((whole.starts_with(U"\\(") && whole.ends_with(U"\\)")) ||
            (whole.starts_with(U"\\[") && whole.ends_with(U"\\]"))) {
            text_.replace(begin, 2, U"$$");
            text_.replace(end - 2, 2, U"$$");
        }
        for (; begin + 1 < end && text_[begin] == '$' && text_[end - 1] == '$'; latex_ = true)
            text_[begin++] = text_[--end] = ' ';
    }

    /// Sets the token's text to the input from its column up to the current position.
    void spell(Token& token) const {
        const auto letters = std::u32string_view(text_).substr(token.column - 1, at_ + 1 - token.column);
        for (const char32_t c : letters) {
            if (c >= 0x80) {
                token.text = toNfc(encodeUtf8(letters));
                return;
            }
            token.text += static_cast<char>(c);
        }
    }

    void readAtom(Token& token) {
        const std::size_t start = at_;
        for (; isAtomPart(peek(at_)); ++at_)
            if (isPrime(text_[at_]))
                text_[at_] = '\'';
        const std::size_t nameEnd = at_;
        while (peek(at_) == '[' && (text_[start] != '_' || peek(at_ + 1) != ']'))
            readFeatures();
        token.kind = Token::Kind::Atom;
        spell(token);
        if (at_ > nameEnd)
            std::erase(token.text, ' ');
    }

    /// Reads [a] or [a, ?b].
    void readFeatures() {
        const std::size_t open = at_;
        bool empty = false;
        do {
            ++at_;
            while (at_ > open + 1 && peek(at_) == ' ')
                ++at_;
            const std::size_t begin = at_;
            at_ += peek(at_) == '?' ? 1 : 0;
            while (isAtomPart(peek(at_)) || peek(at_) == '=' || peek(at_) == '+' || peek(at_) == '-')
                ++at_;
            empty = at_ == begin;
        } while (!empty && peek(at_) == ',');
        if (peek(at_) != ']' || empty)
            throw InputError("A feature is one word in square brackets, as in s[dcl]; several have commas between "
                             "them, as in np[?case,sg]. To start a group, put a space or a comma before the \"[\".",
                             open + 1);
        ++at_;
    }

    /// Reads the _i or _{i} after ◇ or □, if there is one.
    void readMode(Token& token) {
        if (peek(at_) != '_')
            return;
        const bool braced = peek(++at_) == '{';
        at_ += braced ? 1 : 0;
        for (; isAsciiLetter(peek(at_)) || (peek(at_) >= '0' && peek(at_) <= '9'); ++at_)
            token.mode += static_cast<char>(text_[at_]);
        if (token.mode.empty() || (braced && peek(at_++) != '}'))
            throw InputError("A mode is a name of letters and digits, as in ◇_i a.", token.column);
    }

    void readSymbol(Token& token, bool afterFormula) {
        // Nearly every sign is one of these. The name of a LaTeX command has three letters or more.
        constexpr std::u32string_view common = U"/(),\\";
        constexpr std::array kinds{Token::Kind::Slash, Token::Kind::Open, Token::Kind::Close, Token::Kind::Comma,
                                   Token::Kind::Backslash};
        const auto index = static_cast<std::size_t>(std::ranges::find(common, text_[at_]) - common.begin());
        if (index < common.size() &&
            (text_[at_] != '\\' || !isAsciiLetter(peek(at_ + 2)) || !isAsciiLetter(peek(at_ + 3)))) {
            token.kind = kinds.at(index);
            token.text += static_cast<char>(text_[at_++]);
            return;
        }
        if (!(classical_ && readOneOf(classicalSpellings, token, afterFormula)) &&
            !readOneOf(spellings, token, afterFormula))
            throw InputError(described(text_[at_]) + " has no meaning in a sequent." + remarkOnSign(text_[at_]),
                             at_ + 1);
    }

    bool readOneOf(std::span<const Spelling> table, Token& token, bool afterFormula) {
        const std::size_t start = at_;
        const auto rest = std::u32string_view(text_).substr(start);
        for (const auto& [text, kind, mode] : table) {
            if (rest.front() != text.front() || !rest.starts_with(text))
                continue;
            const char32_t next = peek(start + text.size());
            if (text.size() > 2 && text.front() == '\\' && isAsciiLetter(next))
                continue; // as in LaTeX, a\bullets is not \bullet
            if (afterFormula && text.front() == '\\' && Token{kind}.beginsFormula())
                continue; // a\Box is a slash between two atoms
            if (text == U"-o" && isAtomPart(next))
                throw InputError(R"(An atom cannot hold "-". For an implication, put a space after "-o".)",
                                 start + 1);
            latex_ = latex_ || (text.size() > 2 && text.front() == '\\');
            at_ += text.size();
            token.kind = kind;
            if (!mode.empty())
                token.mode = mode;
            if (token.isUnary())
                readMode(token);
            spell(token);
            if (kind == Token::Kind::Atom)
                token.text = "bot";
            return true;
        }
        return false;
    }

    std::u32string text_;
    bool classical_;
    std::size_t at_ = 0;
    bool latex_ = false;
};

/// Reads `dia` and `box` as ◇ and □ where a formula follows them.
void readUnaryWords(std::vector<Token>& tokens) {
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        Token& token = tokens[i];
        const std::string word = token.text.substr(0, token.text.find('_'));
        const std::string mode = token.text.substr(std::min(word.size() + 1, token.text.size()));
        if ((word == "dia" || word == "box") && (word == token.text || isModeName(mode)) &&
            tokens[i + 1].beginsFormula())
            token = {word == "dia" ? Token::Kind::Diamond : Token::Kind::Box, token.column, token.text, mode};
    }
}

/// Reads `par` between two formulas as ⅋, and refuses the signs of the other dialects.
void readClassical(std::vector<Token>& tokens) {
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        Token& token = tokens[i];
        if (token.isUnary() || token.isBracketOperator() || !token.mode.empty())
            throw InputError("The classical calculi have no " + token.text + ".", token.column);
        if (token.text == "par" && i > 0 && tokens[i - 1].endsFormula() && tokens[i + 1].beginsFormula())
            token.kind = Token::Kind::Par;
    }
}

/// Joins a mode such as `_l` to the connective before it. In the labelled dialect it also reads `wr` and `in`
/// between formulas as ↑ and ↓.
std::vector<Token> withModes(const std::vector<Token>& tokens, bool labelled) {
    std::vector<Token> result;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const Token& token = tokens[i];
        if (i == 0 || token.kind != Token::Kind::Atom || !tokens[i + 1].beginsFormula()) {
            result.push_back(token);
            continue;
        }
        Token& before = result.back();
        const bool takesMode = labelled ? before.text == "/" || before.text == "\\"
                                        : before.mode.empty() && (before.kind == Token::Kind::Slash ||
                                                                  before.kind == Token::Kind::Backslash ||
                                                                  before.kind == Token::Kind::Product);
        if (takesMode && token.column == before.column + decodeUtf8(before.text).size() &&
            token.text.starts_with('_') && isModeName(token.text.substr(1))) {
            before.mode = token.text.substr(1);
            before.text += token.text;
        } else if (labelled && before.endsFormula() && (token.text == "wr" || token.text == "in")) {
            result.push_back({token.text == "wr" ? Token::Kind::Slash : Token::Kind::Backslash, token.column,
                              token.text, std::string(modes::wrap)});
        } else {
            result.push_back(token);
        }
    }
    return result;
}

} // namespace

std::vector<Token> tokenise(std::string_view text, Dialect dialect) {
    std::vector<Token> tokens = Lexer(text, dialect == Dialect::Classical).run();
    if (dialect == Dialect::Classical) {
        readClassical(tokens);
        return tokens;
    }
    for (const Token& token : tokens) {
        if (token.isUnary())
            dialect = Dialect::Modal;
        else if ((!token.mode.empty() || token.isBracketOperator()) && dialect == Dialect::Plain)
            dialect = Dialect::Labelled;
    }
    if (dialect == Dialect::Plain)
        return tokens;
    if (dialect == Dialect::Modal)
        readUnaryWords(tokens);
    return withModes(tokens, dialect == Dialect::Labelled);
}

std::vector<Token> tokenise(std::string_view text, bool modal) {
    return tokenise(text, modal ? Dialect::Labelled : Dialect::Plain);
}

} // namespace lambent
