#pragma once

#include "core/lexicon/source.h"
#include "core/rules/lambda/synchronous.h"

#include <functional>

namespace lambent::acg {

/// The pieces of the line that a source is reading. Its functions throw InputError with a column.
class Pieces {
public:
    /// Each of the `marks` is a piece by itself, and so is text in double quotes. With `toEquals`, so is text in
    /// angle brackets, and the last piece is the first lone "=".
    Pieces(const GrammarSource& source, std::string_view marks, bool toEquals = false);

    bool atEnd() const { return at_ == pieces_.size(); }
    /// Empty at the end.
    std::string_view peek(std::size_t ahead = 0) const;
    std::string_view next() { return pieces_[at_++]; }
    bool take(std::string_view piece);
    void expect(std::string_view piece);
    /// Any piece but a mark.
    std::string_view name(const std::string& what);
    /// What follows a piece in its line.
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

    /// Calls `rule` for each line that has one, and `other` for a directive that is not known here.
    void read(const std::function<void()>& rule,
              const std::function<bool(std::string_view name, std::size_t rest)>& other = {});
    /// The words of a piece: none for ε, and perhaps several if it is in quotes.
    std::vector<std::string> wordsOf(std::string_view piece) const;
    /// The same for a piece whose quotes have been taken off.
    std::vector<std::string> wordsIn(const std::string& text, std::string_view piece) const;
    /// Of the line that is being read, without its comment.
    std::string text() const;
    /// `fallback` is the start symbol if @start gives none.
    Grammar finish(const std::string& fallback);

    GrammarSource source;
    Synchronous grammar;

private:
    std::string start_;
    std::size_t startLine_ = 0;
};

/// Writes strings on a side, in the way of its shape.
class Strings {
public:
    explicit Strings(Side& side);

    Type type() const { return functions_ ? Type::string() : Type(); }
    Term word(const std::string& text) const;
    Term joined(const std::vector<Term>& parts) const;
    /// Several values are one that takes a function of them.
    static Type tupleOf(const std::vector<Type>& members);

    /// A premise of a rule, and names for its members.
    using Premise = std::vector<std::string>;
    /// The closed term of a rule that makes these values from the members of its premises. `open` is how many
    /// arguments a single value takes until it is atomic.
    static Term ruleOf(const std::vector<Premise>& premises, const std::vector<Term>& values, int open);

private:
    Side* side_;
    bool functions_;
};

} // namespace lambent::acg
