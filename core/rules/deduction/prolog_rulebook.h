#pragma once

#include "core/lexicon/grammar.h"

namespace lambent {

/// Reads a program as in docs/programs.md. Its "?-" queries become the examples of the grammar.
Grammar readProlog(const std::string& text);

} // namespace lambent
