#pragma once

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
        End
    };
    Kind kind = Kind::End;
    std::size_t column = 0;
    std::string text; ///< as typed, but in NFC
    std::string mode; ///< of a slash or a backslash

    bool beginsFormula() const {
        return kind == Kind::Atom || kind == Kind::Open || kind == Kind::Bracket || kind == Kind::Unbracket;
    }
};

/// The tokens of a sequent, closed by End. Throws InputError.
///
/// `wr`, `in` and the `_l` of `/_l` are read as connectives and modes only if `modal` is set or the text has
/// another sign of a labelled calculus. Otherwise they are atoms.
std::vector<Token> tokenise(std::string_view text, bool modal = false);

} // namespace lambent
