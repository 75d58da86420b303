#pragma once

#include "core/logic/lexer.h"

namespace lambent {

/// Turns the LaTeX commands among the tokens into connectives and arrows, and drops those for spacing or size.
/// "\to" is ambiguous: it may be a backslash and an atom, or a command. A name that occurs elsewhere as an atom is
/// never a command. Any other name of two letters or more is one if a formula follows without a comma, if the text
/// spells a backslash as a command, or if it is a known command other than \to. Throws InputError for an unknown
/// command.
std::vector<Token> withLatexCommands(std::vector<Token> tokens);

} // namespace lambent
