#include "core/import/files.h"

#include "core/document/embedded.h"
#include "core/import/grail_source.h"
#include "core/lexicon/lattice.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "core/support/text_file.h"

#include <algorithm>
#include <istream>

namespace lambent {
namespace {

/// Whether the first line that is not blank or a comment is a directive or a lexical entry (a colon, and no arrow).
bool beginsAsLexicon(const std::string& text) {
    for (const std::string& each : splitLines(text)) {
        const std::string line = trimmed(each);
        if (!line.empty() && !line.starts_with('#'))
            return line.starts_with('@') ||
                   (!line.starts_with('%') && !line.starts_with('<') && !line.starts_with('(') &&
                    line.find(':') < line.find('|') && !hasSequentArrow(line.substr(0, line.find(" = "))) &&
                    readGrammar(line).faults.empty());
    }
    return false;
}

} // namespace

FileKind kindOfFile(const std::string& path) {
    constexpr std::size_t enough = std::size_t{256} << 10;
    if (namesDocument(path))
        return FileKind::Document;
    if (formalismOfPath(path))
        return FileKind::Grammar;
    const auto file = openForReading(path);
    std::string start;
    try {
        LineReader lines(*file);
        start = readLines(lines, enough);
    } catch (const InputError&) {
        return FileKind::List; // the list reader will report the fault, and go on where it can
    }
    if (trimmed(start).starts_with('{') || carriesDocument(start))
        return FileKind::Document;
    return originOf(start) || beginsAsLexicon(start) ? FileKind::Grammar : FileKind::List;
}

GrammarFile readGrammarFile(const std::string& path, bool program) {
    if (path.ends_with(".fcfg"))
        throw InputError(path + ": Features, as in NLTK's .fcfg files, are not read.");
    GrammarFile file{.formalism = formalismOfPath(path).value_or(program ? Formalism::Prolog : Formalism::Lexicon)};
    file.text = readTextFile(path, &file.note);
    if (!program && (file.formalism == Formalism::Lexicon || file.formalism == Formalism::Prolog))
        file.origin = originOf(file.text);
    if (!file.origin)
        return file;
    try {
        const std::string whole =
            file.origin == GrammarOrigin::Grail ? withLoadedFiles(file.text, path) : file.text;
        return {convertedGrammar(whole, *file.origin), Formalism::Lexicon, file.origin, file.note};
    } catch (const InputError& error) {
        throw InputError(path + ": " + error.what());
    }
}

} // namespace lambent
