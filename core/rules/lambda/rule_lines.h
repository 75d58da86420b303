#pragma once

#include "core/lexicon/source.h"
#include "core/rules/lambda/synchronous.h"

#include <functional>

namespace lambent::acg {

/// A cursor over the tokens ("pieces") of a source's current line. Its functions throw InputError with a column.
class Pieces {
public:
    /// Each of the `marks` is a piece by itself, and so is text in double quotes. With `toEquals`, so is text in
    /// angle brackets, and the last piece is the first lone "=".
    Pieces(const GrammarSource& source, std::string_view marks, bool toEquals = false);

    bool atEnd() const { return at_ == pieces_.size(); }
    /// A coming piece, without consuming it; empty beyond the end of the line.
    std::string_view peek(std::size_t ahead = 0) const;
    std::string_view next() { return pieces_[at_++]; }
    bool take(std::string_view piece);
    void expect(std::string_view piece);
    /// Consumes the next piece, which must not be a mark. `what` says in the error message what was expected.
    std::string_view name(const std::string& what);
    /// The rest of the line after `piece`.
    std::string_view after(std::string_view piece) const;
    [[noreturn]] void refuse(const std::string& wanted) const;

private:
    const GrammarSource* source_;
    std::string_view line_;
    std::string_view marks_;
    std::vector<std::string_view> pieces_;
    std::size_t at_ = 0;
};

/// What .cfg, .tag and .mcfg files have in common: @start, the examples, and a side of strings.
class RuleLines {
public:
    explicit RuleLines(const std::string& text) : source(text) {}

    /// Calls `rule` for each line that holds a rule, and `other` for a directive that is not known here. The
    /// directive is refused unless `other` returns true.
    void read(const std::function<void()>& rule,
              const std::function<bool(std::string_view name, std::size_t rest)>& other = {});
    /// The words of a piece: none for ε, and perhaps several if it is in quotes.
    std::vector<std::string> wordsOf(std::string_view piece) const;
    /// As wordsOf(), for the `text` of a piece whose quotes have been taken off. A fault is reported at `piece`.
    std::vector<std::string> wordsIn(const std::string& text, std::string_view piece) const;
    /// The current line without its comment, and with single spaces.
    std::string text() const;
    /// Hands over the grammar with its rulebook. `fallback` is the start symbol if @start gives none.
    Grammar finish(const std::string& fallback);

    GrammarSource source;
    Synchronous grammar;

private:
    std::string start_;
    std::size_t startLine_ = 0;
};

/// Builds the terms for strings on one side: functions of type o → o if its shape is Terms, and otherwise binary
/// trees of `joining`.
class Strings {
public:
    explicit Strings(Side& side);

    Type type() const { return functions_ ? Type::string() : Type(); }
    Term word(const std::string& text) const;
    Term joined(const std::vector<Term>& parts) const;
    /// The type of a tuple, which is encoded as (m1 → … → mn → o) → o. A tuple of one member is that member.
    static Type tupleOf(const std::vector<Type>& members);

    /// A premise of a rule, as the names of the variables for the members of its tuple.
    using Premise = std::vector<std::string>;
    /// The closed term of a rule that makes these values from the members of its premises. `open` is how many
    /// arguments a single value takes until it is atomic.
    static Term ruleOf(const std::vector<Premise>& premises, const std::vector<Term>& values, int open);

private:
    Side* side_;
    bool functions_;
};

} // namespace lambent::acg
