#pragma once

#include "core/lexicon/grammar.h"

namespace lambent {

/// Reads a grammar or a program of any kind. A line that cannot be read becomes one of its faults.
Grammar readGrammar(const std::string& text, Formalism formalism);

} // namespace lambent
