#include "app/workbench/files.h"

#include "app/workbench/file_choice.h"
#include "app/workbench/samples.h"
#include "core/import/list_reader.h"
#include "core/lexicon/lattice.h"
#include "core/support/error.h"
#include "core/support/saving.h"
#include "core/support/text.h"
#include "core/support/text_file.h"
#include "views/paint/fonts.h"

#include <QFileInfo>
#include <istream>

namespace lambent {

namespace {

/// One item needs no list. A file that begins with nothing but faults is taken for one of another kind.
Loaded loadList(const std::string& path, const std::string& title) {
    constexpr int mostTried = 20;
    const auto file = openForReading(path);
    ListReader reader(*file);
    std::optional<Item> item;
    std::string fault;
    int tried = 0;
    for (std::optional<Record> record; tried < mostTried && (record = reader.next()); ++tried) {
        try {
            item = reader.read(*record);
        } catch (const InputError& error) {
            fault = fault.empty() ? "Line " + std::to_string(record->line) + ": " + error.what() : fault;
        }
    }
    if (!item && (tried == 1 || reader.format() == ListFormat::Lines || reader.format() == ListFormat::Lltp))
        throw InputError(tried == 0 ? "The file is empty."
                                    : "It was read as " + std::string(describe(reader.format())) + ". " + fault);
    Loaded loaded{.document = tried == 1 ? item->opened() : Document(), .list = tried != 1, .note = reader.note()};
    loaded.document.title = title;
    return loaded;
}

} // namespace

GrammarFile loadGrammar(const QString& path) {
    GrammarFile file = readGrammarFile(nativeName(path));
    if (file.origin)
        file.note += (file.note.empty() ? "Read as " : " Read as ") + std::string(describe(*file.origin)) +
                     ". Save Grammar writes it as a .tlg file.";
    return file;
}

Loaded loadFile(const QString& path) {
    const std::string name = nativeName(path);
    const std::string title = QFileInfo(path).fileName().toStdString();
    const FileKind kind = kindOfFile(name);
    if (kind == FileKind::Grammar) {
        const GrammarFile file = loadGrammar(path);
        Loaded loaded{.document = documentOfGrammar(file.text, file.formalism), .note = file.note};
        loaded.document.title = title;
        loaded.document.grammarFile = file.origin ? "" : path.toStdString();
        return loaded;
    }
    std::string encoding;
    const auto onDisk = kind == FileKind::Document ? fingerprintOfFile(name) : std::nullopt;
    const std::string text = kind == FileKind::Document ? readTextFile(name, &encoding) : "";
    try {
        if (kind == FileKind::List)
            return loadList(name, title);
        Opened opened = readDocumentOrExport(text);
        // Save would drop what was not understood, so such a document opens as a copy.
        return {.document = std::move(opened.document),
                .own = !opened.fromOtherFormat && opened.note.empty(),
                .note = trimmed(encoding + " " + opened.note),
                .onDisk = onDisk};
    } catch (const InputError& error) {
        throw InputError(name + ": " + error.what());
    }
}

Fingerprint saveDocument(const QString& path, const Document& document) {
    const std::string text = writeDocument(document);
    saveFile(nativeName(path), text);
    return fingerprintOf(text);
}

} // namespace lambent
