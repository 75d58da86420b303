#pragma once

#include "core/rules/prolog/operators.h"
#include "core/rules/prolog/scanner.h"
#include "core/rules/prolog/terms.h"

#include <optional>

namespace lambent::prolog {

/// A term that ends in a full stop: a clause, a directive or a query.
struct Sentence {
    Id term = 0;
    std::vector<std::string> names; ///< of its variables
    std::size_t offset = 0;
};

/// Reads Prolog terms, without running anything. Call its functions within withTermStack().
class Reader {
public:
    /// The operators may change between sentences.
    Reader(std::u32string text, Terms& terms, const Operators& operators)
        : scanner_(std::move(text)), terms_(&terms), operators_(&operators) {}

    /// The next sentence, or nothing at the end of the text. Throws InputError whose column is the offset in the
    /// text, from 1; the next call then goes on after the bad sentence.
    std::optional<Sentence> next(bool needsStop = true);

private:
    using Token = Scanner::Token;
    using Kind = Token::Kind;
    struct Operand {
        Id term;
        int priority = 0;
    };

    Token take();
    bool isAt(std::string_view mark) const { return token_.kind == Kind::Punctuation && token_.text == mark; }
    void expect(const std::string& mark);
    [[noreturn]] void refuse(const std::string& wanted) const;
    void skipSentence();
    bool startsTerm() const;
    bool isOperandOf(const Operators::Operator& prefix);
    /// Reads a term of priority at most `most`. In an `argument`, a comma or a bar ends the term, but any other
    /// operator is allowed.
    Id term(int most, bool argument);
    Operand primary(int most, bool argument);
    Operand afterName(const Token& name, int most, bool argument);
    Id bracketed(const Token& open);
    std::vector<Id> arguments();
    Id variableNamed(const std::string& name);

    Scanner scanner_;
    Terms* terms_;
    const Operators* operators_;
    Token token_;
    std::vector<std::string> names_;
    int depth_ = 0;
};

} // namespace lambent::prolog
