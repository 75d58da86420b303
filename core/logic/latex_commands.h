#pragma once

#include "core/logic/lexer.h"

namespace lambent {

/// In LaTeX, "\to" may be a slash and an atom, or a command. It is a command if that atom stands nowhere else, and
/// either a formula follows without a comma, or the text has a command for its slashes. One that is not known is
/// refused with an InputError.
std::vector<Token> withLatexCommands(std::vector<Token> tokens);

} // namespace lambent
