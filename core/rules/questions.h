#pragma once

#include "core/document/document.h"
#include "core/rules/rulebook.h"

namespace lambent {

/// The question that a document puts to a rulebook: its sentence and its settings.
Question questionOf(const Document& document);

/// What the document's grammar compiles to. Throws InputError and Stopped.
std::vector<Compiled> compiledOf(const Grammar& grammar, const Document& document, Budget& budget);

} // namespace lambent
