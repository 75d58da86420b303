#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace lambent {

/// The modes that have signs of their own. Any other mode is named by ASCII letters and digits.
namespace modes {
inline constexpr std::string_view plain;      ///< / \ and +
inline constexpr std::string_view pair = ","; ///< < > and (x, y)
inline constexpr std::string_view wrap = "W"; ///< ↑ ↓ and W
} // namespace modes

/// A prosodic term as it is written (Morrill, section 1.3).
struct Prosody {
    enum class Kind {
        Empty,
        Word,
        Variable,
        Adjunction, ///< of two parts, or more in an associative mode
        Row,        ///< parts side by side, with no sign between them
        Bracket,
        Unbracket
    };
    Kind kind = Kind::Empty;
    std::string text; ///< the word, the name of the variable, or the mode
    std::vector<Prosody> parts;
    int occurrence = 0; ///< which of several equal words this is, from 1; or 0
    std::size_t column = 0;

    /// The words of the term, from left to right.
    std::vector<const Prosody*> words() const;
    std::vector<Prosody*> words();
    /// Whether `test` holds of this term or of any part, at any depth.
    bool any(const std::function<bool(const Prosody&)>& test) const;
    bool hasMode(std::string_view mode) const;
};

/// Reads the terms of docs/discontinuity.md. `before` is the number of columns that precede the text. Throws
/// InputError with a column.
Prosody parseProsody(std::string_view text, std::size_t before = 0);

/// Numbers the words that occur more than once.
void numberRepeatedWords(Prosody& term);

enum class ProsodyPiece { Word, Occurrence, Variable, Symbol, Mode };

/// Prints a term as Morrill does: every adjunction has its sign, and only an associative chain goes without
/// brackets.
void print(const Prosody& term, const std::function<void(ProsodyPiece, std::string_view)>& sink);
/// The term as print() gives it, in one line of Unicode for a message.
std::string describe(const Prosody& term);
/// The term in a form that parseProsody() reads back.
std::string toString(const Prosody& term);

} // namespace lambent
