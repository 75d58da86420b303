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

/// The kind of a piece of printed text, so that a typesetter can choose its font.
enum class Piece {
    Name,
    Symbol,
    Mode,    ///< "_l ", after a connective
    Inverse, ///< the ⁻¹ of []⁻¹
    Negation ///< "^" or "^⊥", after what it negates
};
using PieceSink = std::function<void(Piece, std::string_view)>;

/// Prints the main connective of a compound formula, ignoring the formula's bracket operators.
void printConnective(const Sequent& sequent, FormulaId formula, Alphabet alphabet, const PieceSink& sink);
/// Prints the operator [] `brackets` times; for a negative number, []⁻¹ instead.
void printBrackets(int brackets, Alphabet alphabet, const PieceSink& sink);
/// As print(), but without the formula's own bracket operators.
void printBare(const Sequent& sequent, FormulaId formula, Alphabet alphabet, const PieceSink& sink);

/// Prints a formula in the sequent's own notation, with every compound operand in parentheses.
void print(const Sequent& sequent, FormulaId formula, Alphabet alphabet, const PieceSink& sink);
std::string toString(const Sequent& sequent, FormulaId formula, Alphabet alphabet = Alphabet::Ascii);
/// The whole sequent, in a form that parseSequent() reads back in the dialect that it was read in.
std::string toString(const Sequent& sequent, Alphabet alphabet = Alphabet::Ascii);

/// How many of the sequent's groups open before, and close after, each antecedent formula.
struct Brackets {
    int open = 0;
    int close = 0;
};
std::vector<Brackets> bracketsOf(const std::vector<Group>& groups, std::size_t length);

} // namespace lambent
