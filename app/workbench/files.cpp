#include "app/workbench/files.h"

#include "core/formats/text_file.h"
#include "core/grammar/lattice.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "views/paint/fonts.h"
#include "views/paint/saving.h"

#include <QDir>
#include <QFile>
#include <QFileDialog>
#include <QSettings>
#include <sstream>

namespace lambent {

namespace {

Document documentOfGrammar(const std::string& text, const QString& path) {
    const Formalism formalism = formalismOfPath(path.toStdString()).value_or(Formalism::Lexicon);
    const Grammar grammar = readGrammar(text, formalism);
    const auto first = std::ranges::find(grammar.examples, false, &Example::starred);
    return {.calculus = grammar.calculus,
            .sentence = first == grammar.examples.end() ? "" : first->sentence,
            .grammar = text,
            .formalism = formalism,
            .settings = first == grammar.examples.end() ? Example().settings : first->settings};
}

std::string resource(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "";
}

} // namespace

std::string loadGrammar(const QString& path) {
    const std::string name = QFile::encodeName(path).toStdString();
    std::istringstream stream(readTextFile(name));
    std::string text;
    for (LineReader lines(stream); const auto line = lines.next();) {
        try {
            decodeUtf8(*line); // or the editor would save it with letters lost
        } catch (const InputError& error) {
            throw InputError(name + ", line " + std::to_string(lines.number()) + ": " + error.what());
        }
        text.append(*line).append("\n");
    }
    return text;
}

Opened loadDocument(const QString& path) {
    if (formalismOfPath(path.toStdString())) {
        Opened opened{documentOfGrammar(loadGrammar(path), path), true};
        opened.document.title = QFileInfo(path).fileName().toStdString();
        opened.document.grammarFile = path.toStdString();
        return opened;
    }
    const std::string name = QFile::encodeName(path).toStdString();
    const std::string text = readTextFile(name);
    try {
        return readDocumentOrExport(text);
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
        documents.push_back(documentOfGrammar(resource(":/samples/" + file), file));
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
    return patterns.join(' ');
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
