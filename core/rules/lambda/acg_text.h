#pragma once

#include "core/rules/lambda/types.h"

#include <map>
#include <optional>

namespace lambent::acg {

/// A signature of an .acg file, with the way in which its constants are written.
struct Vocabulary {
    enum class Fix { Prefix, Binder, Left, Right, NonAssociative };
    Signature signature;
    std::vector<std::string> atoms;
    std::map<std::string, Type> types; ///< the atoms, and the types that are defined
    std::map<std::string, Fix> operators;
    std::vector<std::string> infixes; ///< ordered from the loosest binding to the tightest
};

/// Reads names, types and terms in ACGtk's syntax. Its functions throw InputError whose column is an offset in the
/// text, from 1.
class AcgText {
public:
    explicit AcgText(std::u32string text) : text_(std::move(text)) {}

    /// Read the whole of `text`: typeIn() as a type in which any name is an atom, and termIn() as a term.
    static Type typeIn(std::string_view text);
    static Term termIn(std::string_view text, const Vocabulary& vocabulary);

    /// Skips white space and comments, and returns the offset of what follows.
    std::size_t offset();
    void moveTo(std::size_t offset) { at_ = offset; }
    bool atEnd() { return offset() == text_.size(); }
    /// Whether this keyword or mark comes next. take() also consumes it, and expect() throws if it is not there.
    bool isAt(std::u32string_view piece);
    bool take(std::u32string_view piece);
    void expect(std::u32string_view piece);
    /// Reads an identifier or a symbol. `what` says in the error message what was expected.
    std::string name(const std::string& what);
    /// Moves past the next semicolon, or to the next "end".
    void skipEntry();
    [[noreturn]] void refuse(const std::string& wanted);

    /// Reads a type. If `vocabulary` is null, any name is an atom.
    Type type(const Vocabulary* vocabulary);
    Term term(const Vocabulary& vocabulary);

private:
    using Fix = Vocabulary::Fix;

    bool isAtKeyword();
    bool isAtIdentifier();
    /// The operator that stands here, or "".
    std::string operatorHere();
    void nest();
    Term infixTerm(std::size_t loosest);
    std::optional<Term> operand();
    Term binding(const std::optional<Term>& binder);

    std::u32string text_;
    std::size_t at_ = 0;
    const Vocabulary* vocabulary_ = nullptr;
    std::vector<std::string> bound_;
    int depth_ = 0;
};

} // namespace lambent::acg
