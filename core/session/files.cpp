#include "core/session/files.h"

#include "core/document/embedded.h"
#include "core/import/formalisms.h"
#include "core/import/list_reader.h"
#include "core/lexicon/grammar_index.h"
#include "core/lexicon/lattice.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "core/support/text_file.h"

#include <algorithm>
#include <filesystem>

namespace lambent {
namespace {

bool hasEntriesFor(const GrammarIndex& index, const std::string& sentence) {
    try {
        latticeOf(index, sentence);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

/// One item needs no list. A file that begins with nothing but faults is taken for one of another kind.
OpenedFile openList(const std::string& path, const std::string& title) {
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
    OpenedFile loaded{
        .document = tried == 1 ? item->opened() : Document(), .list = tried != 1, .note = reader.note()};
    loaded.document.title = title;
    return loaded;
}

} // namespace

Document documentOfGrammar(const std::string& text, Formalism formalism) {
    const Grammar grammar = readGrammar(text, formalism);
    const GrammarIndex index(grammar);
    const auto first = std::ranges::find_if(grammar.examples, [&](const Example& example) {
        return !example.starred && (grammar.rules || hasEntriesFor(index, example.sentence));
    });
    return {.calculus = grammar.calculus,
            .sentence = first == grammar.examples.end() ? "" : first->sentence,
            .grammar = text,
            .formalism = formalism,
            .settings = first == grammar.examples.end() ? Example().settings : first->settings};
}

GrammarFile openGrammar(const std::string& path) {
    GrammarFile file = readGrammarFile(path);
    if (file.origin)
        file.note += (file.note.empty() ? "Read as " : " Read as ") + std::string(describe(*file.origin)) +
                     ". Save Grammar writes it as a .tlg file.";
    return file;
}

OpenedFile openFile(const std::string& path) {
    const std::string title = std::filesystem::path(path).filename().string();
    const FileKind kind = kindOfFile(path);
    if (kind == FileKind::Grammar) {
        const GrammarFile file = openGrammar(path);
        OpenedFile loaded{.document = documentOfGrammar(file.text, file.formalism), .note = file.note};
        loaded.document.title = title;
        loaded.document.grammarFile = file.origin ? "" : path;
        return loaded;
    }
    std::string encoding;
    const auto onDisk = kind == FileKind::Document ? fingerprintOfFile(path) : std::nullopt;
    const std::string text = kind == FileKind::Document ? readTextFile(path, &encoding) : "";
    try {
        if (kind == FileKind::List)
            return openList(path, title);
        Opened opened = readDocumentOrExport(text);
        // Save would drop what was not understood, so such a document opens as a copy.
        return {.document = std::move(opened.document),
                .own = !opened.fromOtherFormat && opened.note.empty(),
                .note = trimmed(encoding + " " + opened.note),
                .onDisk = onDisk};
    } catch (const InputError& error) {
        throw InputError(path + ": " + error.what());
    }
}

Fingerprint saveDocument(const std::string& path, const Document& document) {
    const std::string text = writeDocument(document);
    saveFile(path, text);
    return fingerprintOf(text);
}

} // namespace lambent
