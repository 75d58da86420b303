#pragma once

#include "core/document/document.h"
#include "core/import/files.h"
#include "core/support/saving.h"

namespace lambent {

/// Files of any kind, as documents.

struct OpenedFile {
    Document document;
    bool own = false;                  ///< the file is a document that was read whole, so saving may replace it
    bool list = false;                 ///< the file has several items, and the document is empty
    std::string note;                  ///< for the user, on how the file was read
    std::optional<Fingerprint> onDisk; ///< of a file that is a document
};

/// A document on the first example of a grammar.
Document documentOfGrammar(const std::string& text, Formalism formalism);

/// Both throw InputError with a sentence that names the file. A grammar that was converted gets a note that says
/// so.
GrammarFile openGrammar(const std::string& path);
OpenedFile openFile(const std::string& path);

/// Gives the fingerprint of what it wrote. Throws InputError, and then leaves the old file whole.
Fingerprint saveDocument(const std::string& path, const Document& document);

} // namespace lambent
