#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace lambent {

struct Token {
    enum class Kind { Atom, Slash, Backslash, Lollipop, Product, Open, Close, Comma, Arrow, End };
    Kind kind = Kind::End;
    std::size_t column = 0;
    std::string text; ///< as typed, but in NFC
};

/// The tokens of a sequent, closed by End. Throws InputError.
std::vector<Token> tokenise(std::string_view text);

} // namespace lambent
