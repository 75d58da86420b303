#pragma once

#include "core/document/document.h"
#include "core/rules/rulebook.h"

namespace lambent {

/// What a rulebook is asked by a document.
Question questionOf(const Document& document);

/// What the document's grammar compiles to. Throws InputError and Stopped.
std::vector<Compiled> compiledOf(const Grammar& grammar, const Document& document, Budget& budget);

} // namespace lambent
