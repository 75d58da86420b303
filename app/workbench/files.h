#pragma once

#include "core/document/embedded.h"
#include "core/import/files.h"
#include "core/support/saving.h"

#include <QString>

/// Documents on disk.
namespace lambent {

struct Loaded {
    Document document;
    bool own = false;                  ///< the file is a document, so that Save may replace it
    bool list = false;                 ///< it has several items, of which the document is none
    std::string note;                  ///< on how it was read
    std::optional<Fingerprint> onDisk; ///< of its own file
};

/// These three throw InputError with a sentence that names the file. A grammar opens as a document on its first
/// example; one that was converted gets a note that says so.
GrammarFile loadGrammar(const QString& path);
Loaded loadFile(const QString& path);
Fingerprint saveDocument(const QString& path, const Document& document);

} // namespace lambent
