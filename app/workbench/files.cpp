#include "app/workbench/files.h"

#include "core/formats/text_file.h"
#include "core/grammar/lattice.h"
#include "core/import/list_reader.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "views/paint/fonts.h"
#include "views/paint/saving.h"

#include <QDir>
#include <QFile>
#include <QFileDialog>
#include <QSettings>
#include <istream>

namespace lambent {

namespace {

Document documentOfGrammar(const std::string& text, Formalism formalism) {
    const Grammar grammar = readGrammar(text, formalism);
    const auto first = std::ranges::find(grammar.examples, false, &Example::starred);
    return {.calculus = grammar.calculus,
            .sentence = first == grammar.examples.end() ? "" : first->sentence,
            .grammar = text,
            .formalism = formalism,
            .settings = first == grammar.examples.end() ? Example().settings : first->settings};
}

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
    Loaded loaded{
        .document = tried == 1 ? item->opened() : Document(), .list = tried != 1, .note = reader.lines().note()};
    loaded.document.title = title;
    return loaded;
}

std::string resource(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "";
}

} // namespace

GrammarFile loadGrammar(const QString& path) {
    GrammarFile file = readGrammarFile(QFile::encodeName(path).toStdString());
    if (file.origin)
        file.note += (file.note.empty() ? "Read as " : " Read as ") + std::string(describe(*file.origin)) +
                     ". Save Grammar writes it as a .tlg file.";
    return file;
}

Loaded loadFile(const QString& path) {
    const std::string name = QFile::encodeName(path).toStdString();
    const std::string title = QFileInfo(path).fileName().toStdString();
    const FileKind kind = kindOfFile(name);
    if (kind == FileKind::Grammar) {
        const GrammarFile file = loadGrammar(path);
        Loaded loaded{.document = documentOfGrammar(file.text, file.formalism), .note = file.note};
        loaded.document.title = title;
        loaded.document.grammarFile = file.origin ? "" : path.toStdString();
        return loaded;
    }
    const std::string text = kind == FileKind::Document ? readTextFile(name) : "";
    try {
        if (kind == FileKind::List)
            return loadList(name, title);
        Opened opened = readDocumentOrExport(text);
        return {std::move(opened.document), !opened.fromOtherFormat};
    } catch (const InputError& error) {
        throw InputError(name + ": " + error.what());
    }
}

void saveDocument(const QString& path, const Document& document) {
    saveBytes(path, writeDocument(document));
}

Document firstSample() {
    return readDocument(
        resource(QDir(":/samples").entryInfoList({"*.lambent"}, QDir::Files, QDir::Name).front().filePath()));
}

std::vector<Document> samples() {
    std::vector<Document> documents;
    for (const QFileInfo& entry : QDir(":/samples").entryInfoList({"*.lambent"}, QDir::Files, QDir::Name))
        documents.push_back(readDocument(resource(entry.filePath())));
    const auto add = [&](const QString& file, const char* title, const char* note) {
        documents.push_back(
            documentOfGrammar(resource(":/samples/" + file), formalismOfPath(file.toStdString()).value()));
        documents.back().title = title;
        documents.back().note = note;
    };
    add("english.tlg", "An English grammar",
        "Type a sentence or click an example, and go through its readings. A word with ▾ has several "
        "entries: click it to choose one. Edit the grammar, and the examples are run again.");
    add("discontinuity.tlg", "Discontinuity",
        "Morrill’s fragment of English. Links may cross here: what counts is that linked atoms can have the same "
        "prosodic label. Clear the links, and point at a refused one to see the equation that fails.");
    add("dutch-verbs.tlg", "Dutch verb clusters",
        "A sentence is a prosodic term: x +r y has its head on the right, and [x] is a verb cluster. The "
        "Derivation tab shows how kan gets inside it.");
    documents.push_back(documentOfGrammar(convertedGrammar(resource(":/samples/grail.pl"), GrammarOrigin::Grail),
                                          Formalism::Lexicon));
    documents.back().title = "From Grail";
    documents.back().note =
        "This is what File ▸ Open makes of samples/grail.pl. The list below the grammar says what was left out.";
    add("wake-up.acsg", "Crossing branches",
        "A rule may move its context, and so part the words of one constituent.");
    add("doubling.acsg", "Beyond context-free",
        "For every a and c, the number of b’s doubles. Chart and steps shows how.");
    add("3-sat.acsg", "Parsing as 3-SAT", "A formula has a tree for each assignment that makes it true.");
    add("reachability.pl", "Reachability", "A logic program with left recursion, a cycle and negation.");
    add("left-recursion.pl", "Parsing as deduction", "A left-recursive grammar in Prolog, run from a table.");
    add("nl.pl", "NL as a program", "A recogniser in a few clauses, with its modes and its cost.");
    add("second-order.pl", "Second-order L as a program", "The same with associativity.");
    add("unicorn.cfg", "Parse and generate", "One grammar with Montague semantics, run both ways through Datalog.");
    add("abcd.tag", "Tree adjoining", "Four counts that agree, with the derivation and the derived tree.");
    add("powers-of-two.mcfg", "Copying", "One rule that doubles a string.");
    return documents;
}

QString askWhereToSave(QWidget& parent, const QString& title, const QString& path, const QString& kind,
                       std::string_view ending) {
    QFileDialog dialog(&parent, title, path.isEmpty() ? lastFolder() : path, kind + " (*" + qString(ending) + ")");
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(qString(ending));
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().front() : QString();
}

QString grammarPatterns() {
    QStringList patterns;
    for (const Formalism formalism : allFormalisms)
        patterns << "*." + qString(nameOf(formalism));
    return (patterns << "*.lex").join(' ');
}

QString lastFolder() {
    return recentFiles().isEmpty() ? QString() : QFileInfo(recentFiles().front()).path();
}

QStringList recentFiles() {
    return QSettings().value("recentFiles").toStringList();
}

void rememberFile(const QString& path) {
    constexpr int most = 10;
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("recentFiles", paths.mid(0, most));
}

} // namespace lambent
