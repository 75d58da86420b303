#pragma once

#include "core/logic/sequent.h"

/// The structural rules of the modal calculus as text; see docs/modal.md. They are clauses after a sequent, as in
/// `a => b; postulate P: A*B -> B*A; external i; off P`, and directives of the same names in a grammar.
namespace lambent {

inline constexpr int maxPostulates = 500;
inline constexpr int maxPostulateSide = 31; ///< in connectives and variables

/// Whether a clause can begin with this word.
bool isClauseKeyword(std::string_view word);
/// The offset of the semicolon before the first clause, or else the length of the text.
std::size_t beginOfClauses(std::string_view text);
inline std::string withoutClauses(std::string_view sequent) {
    return std::string(sequent.substr(0, beginOfClauses(sequent)));
}
/// Adds the clauses from offset `begin` on to the sequent. Throws InputError with a column of `text`.
void readClauses(std::string_view text, std::size_t begin, Sequent& sequent);
/// Adds one clause, given what follows its keyword. Throws InputError with a column of `value`.
void readClause(std::string_view keyword, std::string_view value, Sequent& sequent);

/// The sequent's clauses, each after "; ", with the packages spelt out.
std::string clausesOf(const Sequent& sequent);
/// The arrow of a postulate without its name, as in (A*B)*◇C -> A*(B*◇C).
std::string toString(const Postulate& postulate, const Sequent& sequent);

/// The names of the packages of postulates.
std::vector<std::string> packageNames();

} // namespace lambent
