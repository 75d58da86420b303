#pragma once

#include "core/logic/sequent.h"

#include <functional>
#include <string>
#include <string_view>

namespace lambent {

enum class Alphabet {
    Ascii,  ///< * -o => \ <a, b>
    Unicode ///< • ⊸ ⊢ λ ⟨a, b⟩
};

/// What a piece of printed text is, for those who set it in type.
enum class Piece { Name, Symbol };
using PieceSink = std::function<void(Piece, std::string_view)>;

std::string_view symbolOf(const Sequent& sequent, Connective connective, Alphabet alphabet);

/// Every compound operand is bracketed, and the sequent's own notation is kept.
void print(const Sequent& sequent, FormulaId formula, Alphabet alphabet, const PieceSink& sink);
std::string toString(const Sequent& sequent, FormulaId formula, Alphabet alphabet = Alphabet::Ascii);
/// parseSequent() reads this back.
std::string toString(const Sequent& sequent, Alphabet alphabet = Alphabet::Ascii);

/// How many of the sequent's groups open before, and close after, each antecedent formula.
struct Brackets {
    int open = 0;
    int close = 0;
};
std::vector<Brackets> bracketsOf(const std::vector<Group>& groups, std::size_t length);

} // namespace lambent
