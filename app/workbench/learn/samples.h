#pragma once

#include "core/document/document.h"
#include "core/draw/figure.h"

#include <vector>

namespace lambent {

/// The documents that are built into the program.

/// The gallery, in its order. The first is the one that the window opens on.
std::vector<Document> samples();
Document firstSample();

/// From the easiest.
const std::vector<Document>& exercises();
/// Null for the last, and for a document that is none of them.
const Document* exerciseAfter(const Document& document);
bool wasSolved(const Document& exercise);
void rememberSolved(const Document& exercise);

/// For the gallery: the name of the calculus, or of the kind of grammar.
std::string_view kindOf(const Document& document);
/// For the gallery: its net, or the net or the trees of its first reading. It may be called from any thread.
Figure pictureOf(Document document, Budget budget);

} // namespace lambent
