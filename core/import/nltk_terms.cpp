#include "core/import/conversion.h"
#include "core/logic/term.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>

namespace lambent {
namespace {

struct NltkOperator {
    std::string_view sign;
    int level; ///< a higher one binds tighter
    const char* constant;
};

constexpr auto nltkOperators = std::to_array<NltkOperator>({{"<->", 0, "iff"},
                                                            {"<=>", 0, "iff"},
                                                            {"iff", 0, "iff"},
                                                            {"->", 1, "implies"},
                                                            {"=>", 1, "implies"},
                                                            {"implies", 1, "implies"},
                                                            {"|", 2, "or"},
                                                            {"or", 2, "or"},
                                                            {"&", 3, "and"},
                                                            {"^", 3, "and"},
                                                            {"and", 3, "and"},
                                                            {"!=", 5, "neq"},
                                                            {"==", 5, "eq"},
                                                            {"=", 5, "eq"}});

/// Parses NLTK's logic. NLTK ends a binder's body before & and similar operators, so \x.P(x) & Q(x) is a
/// conjunction with a free x. To avoid that, a λ here reaches as far as it can; quantifiers scope as in NLTK.
class NltkTermParser {
public:
    explicit NltkTermParser(const std::string& text) : text_(text) {}

    Term run() {
        const Term term = formula(0);
        if (!peek().empty())
            refuse();
        return term;
    }

private:
    static constexpr int quantifierLevel = 4;

    [[noreturn]] void refuse() {
        throw InputError("The meaning cannot be read at " +
                         (peek().empty() ? "its end" : quotedText(shortened(peek(), 20))) + ".");
    }

    /// As in NLTK, a name is anything up to a space or one of the logic's own signs.
    static std::size_t lengthOfName(std::string_view text) {
        std::size_t length = 0;
        while (length < text.size() &&
               std::string_view(" \t-\\.(),!&^|=").find(text[length]) == std::string_view::npos &&
               !text.substr(length).starts_with("<->") && !text.substr(length).starts_with("<=>"))
            ++length;
        return length;
    }

    std::string_view peek() {
        text_.remove_prefix(std::min(text_.find_first_not_of(" \t"), text_.size()));
        if (const std::size_t length = lengthOfName(text_); length > 0)
            return text_.substr(0, length);
        for (const NltkOperator& each : nltkOperators)
            if (text_.starts_with(each.sign))
                return each.sign;
        return text_.substr(0, 1);
    }

    bool take(std::string_view token) {
        const bool there = peek() == token;
        text_.remove_prefix(there ? token.size() : 0);
        return there;
    }

    std::string name() {
        const std::string token(peek());
        if (lengthOfName(token) == 0)
            refuse();
        take(token);
        return convertedConstant(token);
    }

    /// Limits the number of parts, and so the depth: even a flat series of parts becomes a nested term.
    void count() {
        if (++parts_ > 1000)
            throw InputError("The meaning has more than 1,000 parts, which is the limit.");
    }

    Term formula(int level) {
        count();
        Term left = operand();
        for (;;) {
            const auto* found = std::ranges::find(nltkOperators, peek(), &NltkOperator::sign);
            if (found == nltkOperators.end() || found->level < level)
                return left;
            take(found->sign);
            left = Term::application(Term::application(Term::constant(found->constant), left),
                                     formula(found->level + 1));
        }
    }

    Term binder(const std::string& quantifier) {
        count();
        const std::string variable = name();
        const Term body = Term::abstraction(variable, take(".") ? formula(quantifier.empty() ? 0 : quantifierLevel)
                                                                : binder(quantifier));
        return quantifier.empty() ? body : Term::application(Term::constant(quantifier), body);
    }

    Term operand() {
        if (take("\\"))
            return binder("");
        if (take("-") || take("!") || take("not"))
            return Term::application(Term::constant("not"), formula(quantifierLevel + 2));
        const bool universal = take("all") || take("forall");
        if (universal || take("exists") || take("exist") || take("some"))
            return binder(universal ? "forall" : "exists");
        if (take("iota"))
            return binder("iota");

        const bool enclosed = take("(");
        Term term = enclosed ? formula(0) : Term::constant(name());
        if (enclosed && !take(")"))
            refuse();
        while (take("(")) {
            do
                term = Term::application(term, formula(0));
            while (take(","));
            if (!take(")"))
                refuse();
        }
        return term;
    }

    std::string_view text_;
    int parts_ = 0;
};

} // namespace

std::string convertedNltkTerm(const std::string& text) {
    return toString(NltkTermParser(text).run()).value();
}

} // namespace lambent
