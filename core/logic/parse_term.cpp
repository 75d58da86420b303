#include "core/logic/parse_term.h"

#include "core/logic/drs.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>

namespace lambent {
namespace {

/// A recursive-descent parser of λ-terms. Connectives and quantifiers become constants such as "and" and "forall".
class TermParser {
public:
    explicit TermParser(std::string_view text) : text_(decodeUtf8(text)) {}

    Term run() {
        const Term term = formula();
        if (peek() != U'\0' || at_ < text_.size())
            refuse(peek() == ')' ? "This \")\" closes nothing."
                                 : "\"" + encodeUtf8(text_.substr(at_, 1)) + "\" has no meaning here in a term.");
        return term;
    }

private:
    static constexpr std::size_t deepest = 400;

    [[noreturn]] void refuse(const std::string& message) const { throw InputError(message, at_ + 1); }

    char32_t peek() {
        while (at_ < text_.size() && isSpace(text_[at_]))
            ++at_;
        return at_ < text_.size() ? text_[at_] : U'\0';
    }

    bool take(std::initializer_list<std::u32string_view> spellings) {
        peek();
        const auto* found = std::ranges::find_if(
            spellings, [&](auto each) { return std::u32string_view(text_).substr(at_).starts_with(each); });
        at_ += found == spellings.end() ? 0 : found->size();
        return found != spellings.end();
    }

    void expect(std::u32string_view symbol, const std::string& what) {
        if (!take({symbol}))
            refuse("The term needs " + what + " here.");
    }

    std::string name() {
        peek();
        const std::size_t start = at_;
        while (at_ < text_.size() && isTermLetter(text_[at_]))
            ++at_;
        return toNfc(encodeUtf8(text_.substr(start, at_ - start)));
    }

    Term checked(Term term) const {
        if (term.depth() > deepest)
            refuse("The term is nested too deeply.");
        return term;
    }
    Term applied(const std::string& constant, const Term& argument) const {
        return checked(Term::application(Term::constant(constant), argument));
    }
    Term infix(const std::string& constant, const Term& left, const Term& right) const {
        return checked(Term::application(applied(constant, left), right));
    }

    /// Reads ->, |, & and ~ at the levels 0 to 3, so -> binds loosest. The binary connectives group to the right.
    Term formula(std::size_t level = 0) {
        if (++nesting_ > 4 * deepest)
            refuse("The term is nested too deeply.");
        Term term = level < 3            ? formula(level + 1)
                    : take({U"~", U"¬"}) ? applied("not", formula(level))
                                         : equation();
        if ((level == 0 && take({U"->", U"→", U"=>", U"⇒"})) || (level == 1 && take({U"|", U"∨"})) ||
            (level == 2 && take({U"&", U"∧"})))
            term = infix(level == 0 ? "implies" : level == 1 ? "or" : "and", term, formula(level));
        --nesting_;
        return term;
    }

    /// Reads a = b, and the merge a + b of DRSs.
    Term equation() {
        Term term = application();
        while (take({U"+", U"⊕"}))
            term = infix("merge", term, application());
        if (peek() == '=' && text_[at_ + 1] != '>' && take({U"="}))
            term = infix("eq", term, application());
        return term;
    }

    /// Reads the rest of [x y | man(x), love(x, y)].
    Term box() {
        Drs drs;
        while (isTermLetter(peek())) {
            std::string word = name();
            drs.referents.push_back(std::ranges::count(bound_, word) > 0 ? Term::variable(word)
                                                                         : Term::constant(word));
            take({U","});
        }
        expect(U"|", "a \"|\" after the referents");
        for (bool more = peek() != ']'; more; more = take({U","}))
            drs.conditions.push_back(formula());
        expect(U"]", "a \"]\"");
        if (drs.referents.size() + drs.conditions.size() > deepest)
            refuse("The DRS is too large.");
        return checked(drs.term());
    }

    bool atOperand() {
        return isTermLetter(peek()) || std::u32string_view(U"(<⟨\\λ∀∃[?").find(peek()) != std::u32string_view::npos;
    }

    Term application() {
        Term term = operand();
        for (bool called = true; atOperand();) {
            const bool projection =
                term.kind() == Term::Kind::Constant && (term.name() == "fst" || term.name() == "snd");
            called = called && peek() == '(' && !isSpace(text_[at_ - 1]);
            const bool listed = called && take({U"("}); // as in love(x, y), which is love x y
            const Term argument = listed ? formula() : operand();
            term = checked(!projection            ? Term::application(term, argument)
                           : term.name() == "fst" ? Term::first(argument)
                                                  : Term::second(argument));
            while (listed && take({U","}))
                term = checked(Term::application(term, formula()));
            if (listed)
                expect(U")", "a \")\"");
        }
        return term;
    }

    /// Whether variables and a dot follow.
    bool atVariables() {
        const std::size_t start = at_;
        bool some = false;
        while (!name().empty())
            some = true;
        const bool dot = peek() == '.';
        at_ = start;
        return some && dot;
    }

    /// Reads the variables and the body after a λ (`quantifier` is empty) or a quantifier. The body reaches as far
    /// to the right as it can.
    Term binder(const std::string& quantifier) {
        const std::size_t outer = bound_.size();
        while (isTermLetter(peek()))
            bound_.push_back(name());
        if (bound_.size() == outer)
            refuse("The term needs a variable here.");
        expect(U".", "a dot after the variables");
        Term body = formula();
        for (; bound_.size() > outer; bound_.pop_back()) {
            body = checked(Term::abstraction(bound_.back(), body));
            body = quantifier.empty() ? body : applied(quantifier, body);
        }
        return body;
    }

    Term operand() {
        if (take({U"\\", U"λ"}))
            return binder("");
        if (const bool universal = peek() == U'∀'; take({U"∀", U"∃"}))
            return binder(universal ? "forall" : "exists");
        if (take({U"ι"})) { // a binder, as in printed meanings, or else a letter of a name
            const std::size_t start = at_;
            const bool binds = !name().empty() && peek() == '.';
            at_ = binds ? start : start - 1;
            if (binds)
                return binder("iota");
        }
        if (take({U"("})) {
            const Term inside = formula();
            if (peek() == ',')
                refuse("A list of arguments follows its function at once, as in g(f(x, y)). A pair is <a, b>.");
            expect(U")", "a \")\"");
            return inside;
        }
        if (take({U"["}))
            return box();
        if (take({U"?"}))
            return Term::constant("unknown");
        if (take({U"<", U"⟨"})) {
            const Term first = formula();
            expect(U",", "the comma of a pair");
            const Term second = formula();
            if (!take({U"⟩"}))
                expect(U">", "the \">\" of a pair");
            return checked(Term::pair(first, second));
        }
        std::string word = name();
        if (word.empty())
            refuse("The term needs a name, a \\ or a bracket here.");
        if (std::ranges::find(bound_, word) != bound_.end())
            return Term::variable(std::move(word));
        return isQuantifier(word) && atVariables() ? binder(word) : Term::constant(std::move(word));
    }

    std::u32string text_;
    std::size_t at_ = 0;
    std::size_t nesting_ = 0;
    std::vector<std::string> bound_;
};

} // namespace

Term parseTerm(std::string_view text) {
    return TermParser(text).run();
}

bool isTermLetter(char32_t c) {
    return c != U'λ' && (c == '_' || c == '\'' || isLetterOrDigit(c));
}

std::string constantFor(std::string_view word) {
    std::u32string parts = decodeUtf8(word);
    std::ranges::replace_if(parts, [](char32_t c) { return !isTermLetter(c); }, U' ');
    const std::string name = joined(splitAtSpaces(encodeUtf8(parts)), "_");
    return name.empty() ? "_" : name;
}

} // namespace lambent
