#include "core/rules/lambda/acg_text.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>
#include <utility>

namespace lambent::acg {
namespace {

constexpr int deepestAcgText = 2000;

bool isIdentifierLetter(char32_t c) {
    return c != U'λ' && (c == '_' || c == '\'' || isLetterOrDigit(c));
}

bool isAcgSpace(char32_t c) {
    return c == '\n' || isSpace(c);
}

bool isAcgSymbol(char32_t c) {
    return c > ' ' && !isIdentifierLetter(c) && !isAcgSpace(c) &&
           std::u32string_view(U"=:;,.()λ").find(c) == std::u32string_view::npos;
}

} // namespace

std::size_t AcgText::offset() {
    std::size_t opened = 0;
    for (int depth = 0; at_ < text_.size() || depth > 0;) {
        if (at_ == text_.size())
            throw InputError("This comment is never closed.", opened + 1);
        const bool opens = text_.compare(at_, 2, U"(*") == 0;
        const bool closes = depth > 0 && text_.compare(at_, 2, U"*)") == 0;
        if (depth == 0 && !opens && !isAcgSpace(text_[at_]))
            break;
        opened = depth == 0 ? at_ : opened;
        depth += opens ? 1 : closes ? -1 : 0;
        at_ += opens || closes ? 2 : 1;
    }
    return at_;
}

bool AcgText::isAt(std::u32string_view piece) {
    const bool word = isIdentifierLetter(piece.back()) && piece != U"λ⁰";
    return text_.compare(offset(), piece.size(), piece) == 0 &&
           (!word || !isIdentifierLetter(text_[at_ + piece.size()]));
}

bool AcgText::take(std::u32string_view piece) {
    const bool there = isAt(piece);
    at_ += there ? piece.size() : 0;
    return there;
}

void AcgText::expect(std::u32string_view piece) {
    if (!take(piece))
        refuse("\"" + encodeUtf8(piece) + "\"");
}

void AcgText::refuse(const std::string& wanted) {
    throw InputError("Here " + wanted + " must follow.", offset() + 1);
}

// Only these three are reserved. ACGtk's other keywords are recognised by where they stand, so they can be names
// too.
bool AcgText::isAtKeyword() {
    return isAt(U"end") || isAt(U"lambda") || isAt(U"Lambda");
}

// A keyword that is escaped with a backslash counts as an identifier.
bool AcgText::isAtIdentifier() {
    constexpr std::array keywords{U"end",   U"type",   U"signature", U"lexicon", U"nl_lexicon",
                                  U"infix", U"prefix", U"binder",    U"lambda",  U"Lambda"};
    if (!take(U"\\"))
        return isIdentifierLetter(text_[at_]) && !isAtKeyword();
    const std::size_t after = at_;
    const bool escaped =
        std::ranges::any_of(keywords, [this](const char32_t* each) { return isAt(each); }) && at_ == after;
    at_ = after - 1;
    return escaped;
}

std::string AcgText::name(const std::string& what) {
    const bool identifier = isAtIdentifier();
    at_ += identifier && text_[at_] == '\\' ? 1 : 0;
    const std::size_t start = at_;
    while (identifier ? isIdentifierLetter(text_[at_]) : isAcgSymbol(text_[at_]))
        ++at_;
    if (at_ == start)
        refuse(what);
    return encodeUtf8(std::u32string_view(text_).substr(start, at_ - start));
}

void AcgText::skipEntry() {
    while (!atEnd() && !isAt(U"end") && !take(U";")) {
        do
            ++at_;
        while (isIdentifierLetter(text_[at_ - 1]) && isIdentifierLetter(text_[at_]));
    }
}

void AcgText::nest() {
    if (++depth_ > deepestAcgText)
        throw InputError("This is nested more than 2,000 deep, which is the limit.", offset() + 1);
}

Type AcgText::type(const Vocabulary* vocabulary) {
    std::vector<std::vector<Type>> open(1);
    while (true) {
        while (take(U"("))
            open.emplace_back();
        const std::size_t start = offset();
        if (!isAtIdentifier())
            refuse("a type");
        const std::string atom = name("a type");
        if (vocabulary != nullptr && !vocabulary->types.contains(atom))
            throw InputError("There is no type \"" + shortened(atom, 40) + "\".", start + 1);
        open.back().push_back(vocabulary != nullptr ? vocabulary->types.at(atom) : Type(atom));
        while (!take(U"->") && !take(U"=>") && !take(U"→") && !take(U"⇒") && !take(U"⊸")) {
            Type closed = Type::taking({open.back().begin(), open.back().end() - 1}, open.back().back());
            open.pop_back();
            if (open.empty())
                return closed;
            expect(U")");
            open.back().push_back(closed);
        }
    }
}

std::string AcgText::operatorHere() {
    std::string longest;
    for (const auto& [symbol, fix] : vocabulary_->operators)
        if (symbol.size() > longest.size() && isAt(decodeUtf8(symbol)) && std::ranges::count(bound_, symbol) == 0)
            longest = symbol;
    return longest;
}

Term AcgText::binding(const std::optional<Term>& binder) {
    const std::size_t outer = bound_.size();
    do {
        nest();
        if (!isAtIdentifier())
            refuse(bound_.size() == outer ? "a variable" : "a variable or \".\"");
        bound_.push_back(name("a variable"));
    } while (!take(U"."));
    Term body = infixTerm(0);
    for (; bound_.size() > outer; bound_.pop_back(), --depth_) {
        body = Term::abstraction(bound_.back(), body);
        body = binder ? Term::application(*binder, body) : body;
    }
    return body;
}

std::optional<Term> AcgText::operand() {
    if (const std::string symbol = operatorHere(); !symbol.empty()) {
        const Fix fix = vocabulary_->operators.at(symbol);
        if (fix != Fix::Prefix && fix != Fix::Binder)
            return std::nullopt;
        take(decodeUtf8(symbol));
        if (fix == Fix::Binder)
            return isAtIdentifier() ? binding(Term::constant(symbol)) : Term::constant(symbol);
        nest();
        const std::optional<Term> argument = operand();
        --depth_;
        return argument ? Term::application(Term::constant(symbol), *argument) : Term::constant(symbol);
    }
    if (isAtIdentifier()) {
        const std::size_t start = at_;
        const std::string word = name("a term");
        if (std::ranges::count(bound_, word) > 0)
            return Term::variable(word);
        if (!vocabulary_->signature.constants.contains(word))
            throw InputError("There is no constant \"" + shortened(word, 40) + "\".", start + 1);
        return Term::constant(word);
    }
    if (take(U"lambda") || take(U"Lambda") || take(U"λ⁰") || take(U"λ") || take(U"\\"))
        return binding(std::nullopt);
    if (!take(U"("))
        return std::nullopt;
    Term inside = infixTerm(0);
    expect(U")");
    return inside;
}

Term AcgText::infixTerm(std::size_t loosest) {
    nest();
    std::optional<Term> left = operand();
    // An infix operator with no left operand is read as an ordinary function.
    if (const std::string symbol = left ? "" : operatorHere(); !symbol.empty() && take(decodeUtf8(symbol)))
        left = Term::constant(symbol);
    if (!left)
        refuse("a term");
    for (std::string last; left->depth() <= 2 * deepestAcgText;) {
        if (const std::optional<Term> argument = operand()) {
            left = Term::application(*left, *argument);
            continue;
        }
        const std::string symbol = operatorHere();
        const auto level = static_cast<std::size_t>(std::ranges::find(vocabulary_->infixes, symbol) -
                                                    vocabulary_->infixes.begin());
        if (symbol.empty() || level < loosest) {
            --depth_;
            return *left;
        }
        const Fix fix = vocabulary_->operators.at(symbol);
        if (fix == Fix::NonAssociative && std::exchange(last, symbol) == symbol)
            throw InputError(symbol + " is not associative, and needs brackets here.", at_ + 1);
        take(decodeUtf8(symbol));
        left = applied(Term::constant(symbol), {*left, infixTerm(fix == Fix::Right ? level : level + 1)});
    }
    throw InputError("This term is too long.", offset() + 1);
}

Term AcgText::term(const Vocabulary& vocabulary) {
    vocabulary_ = &vocabulary;
    bound_.clear();
    depth_ = 0;
    return infixTerm(0);
}

Type AcgText::typeIn(std::string_view text) {
    AcgText reader(decodeUtf8(text));
    Type whole = reader.type(nullptr);
    if (!reader.atEnd())
        reader.refuse("an arrow or the end");
    return whole;
}

Term AcgText::termIn(std::string_view text, const Vocabulary& vocabulary) {
    AcgText reader(decodeUtf8(toNfc(std::string(text))));
    Term whole = reader.term(vocabulary);
    if (!reader.atEnd())
        reader.refuse("an operator of the signature or the end");
    return whole;
}

} // namespace lambent::acg
