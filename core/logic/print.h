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
enum class Piece {
    Name,
    Symbol,
    Mode,   ///< "_l ", after a slash
    Inverse ///< what makes []⁻¹ of []
};
using PieceSink = std::function<void(Piece, std::string_view)>;

/// The main connective of a compound formula, under its bracket operators.
void printConnective(const Sequent& sequent, FormulaId formula, Alphabet alphabet, const PieceSink& sink);
/// So many operators [], or below 0 []⁻¹.
void printBrackets(int brackets, Alphabet alphabet, const PieceSink& sink);
/// As print(), but without the formula's own bracket operators.
void printBare(const Sequent& sequent, FormulaId formula, Alphabet alphabet, const PieceSink& sink);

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
