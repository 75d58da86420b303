#pragma once

#include "core/document/document.h"
#include "core/draw/figure.h"

#include <vector>

namespace lambent {

/// The documents that are built into the program.

/// The gallery's documents, in order. The window opens on the first.
std::vector<Document> samples();
Document firstSample();
/// Requires the name of a document in the folder samples.
Document sampleNamed(const char* file);

/// The exercises, easiest first.
const std::vector<Document>& exercises();
/// The next exercise. Null after the last, and for a document that is not a built-in exercise.
const Document* exerciseAfter(const Document& document);
bool wasSolved(const Document& exercise);
void rememberSolved(const Document& exercise);

/// For the gallery: the name of the calculus, or of the kind of grammar.
std::string_view kindOf(const Document& document);
/// For the gallery: the document's net, or the net or trees of its first reading. May be called from any thread.
Figure pictureOf(Document document, Budget budget);

} // namespace lambent
