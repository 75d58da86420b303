#pragma once

#include "core/document/document.h"

#include <optional>

/// Exports carry their document, so that they can be opened again.
namespace lambent {

/// The document as lines of LaTeX comment.
std::string embeddedInTex(const Document& document);
/// The document as an SVG metadata element.
std::string embeddedInSvg(const Document& document);
std::string escapedForXml(std::string_view text);

/// Whether a file of this name is read as a document.
bool namesDocument(std::string_view path);

/// Whether the text is an export with a document in it.
bool carriesDocument(const std::string& text);

struct Opened {
    Document document;
    bool fromOtherFormat = false;
    std::string note; ///< a sentence on the fields that were not read, if any
};

/// Reads a document, or the one that an export carries. Throws InputError as readDocument() does.
Opened readDocumentOrExport(const std::string& text);

} // namespace lambent
