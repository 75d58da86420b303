#pragma once

#include "core/document/formalism.h"
#include "core/import/conversion.h"

#include <optional>
#include <string>

namespace lambent {

enum class FileKind { Document, Grammar, List };

/// Tells the kind from the file's ending if that is one of ours, and otherwise from its first lines. Throws
/// InputError.
FileKind kindOfFile(const std::string& path);

struct GrammarFile {
    std::string text;
    Formalism formalism = Formalism::Lexicon;
    std::optional<GrammarOrigin> origin; ///< set if `text` was converted from another tool's grammar
    std::string note;                    ///< a remark on the file's encoding
};

/// Reads a grammar, converting one of Grail or NLTK. With `program`, a file that might be another tool's grammar is
/// read as Prolog instead. Throws InputError.
GrammarFile readGrammarFile(const std::string& path, bool program = false);

} // namespace lambent
