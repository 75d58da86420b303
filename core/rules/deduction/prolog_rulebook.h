#pragma once

#include "core/lexicon/grammar.h"

namespace lambent {

/// A program as in docs/programs.md. Its queries are its examples.
Grammar readProlog(const std::string& text);

} // namespace lambent
