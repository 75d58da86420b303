#pragma once

#include "core/logic/calculus.h"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace lambent {

struct Token {
    enum class Kind {
        Atom,
        Slash,
        Backslash,
        Lollipop,
        Product,
        Bracket,
        Unbracket,
        Open,
        Close,
        Comma,
        Arrow,
        End,
        Diamond,
        Box,
        Par,
        Not,    ///< negation before its operand
        Negated ///< negation after its operand
    };
    Kind kind = Kind::End;
    std::size_t column = 0;
    std::string text; ///< as typed, but in NFC
    std::string mode; ///< of a connective

    bool isUnary() const { return kind == Kind::Diamond || kind == Kind::Box; }
    bool isBracketOperator() const { return kind == Kind::Bracket || kind == Kind::Unbracket; }
    bool beginsFormula() const {
        return kind == Kind::Atom || kind == Kind::Open || kind == Kind::Not || isBracketOperator() || isUnary();
    }
    bool endsFormula() const { return kind == Kind::Atom || kind == Kind::Close || kind == Kind::Negated; }
};

/// The tokens of a sequent, closed by End. Throws InputError.
std::vector<Token> tokenise(std::string_view text, Dialect dialect);
/// With `modal` the dialect is Labelled, and otherwise Plain.
std::vector<Token> tokenise(std::string_view text, bool modal = false);

} // namespace lambent
