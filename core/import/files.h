#pragma once

#include "core/document/formalism.h"
#include "core/import/conversion.h"

#include <optional>
#include <string>

namespace lambent {

enum class FileKind { Document, Grammar, List };

/// By the ending where that is one of ours, and otherwise by the first lines. Throws InputError.
FileKind kindOfFile(const std::string& path);

struct GrammarFile {
    std::string text;
    Formalism formalism = Formalism::Lexicon;
    std::optional<GrammarOrigin> origin; ///< if the text is a conversion of the file's
    std::string note;                    ///< on its encoding
};

/// With `program`, a file that might be another tool's grammar is read as Prolog. Throws InputError.
GrammarFile readGrammarFile(const std::string& path, bool program = false);

} // namespace lambent
