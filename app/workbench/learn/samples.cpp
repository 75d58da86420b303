#include "app/workbench/learn/samples.h"

#include "core/figure/cut_figure.h"
#include "core/figure/net_figure.h"
#include "core/figure/net_fit.h"
#include "core/import/conversion.h"
#include "core/rules/questions.h"
#include "core/session/editing.h"
#include "core/session/files.h"
#include "core/session/readings.h"
#include "core/support/error.h"
#include "views/paint/fonts.h"

#include <QDir>
#include <QSettings>
#include <algorithm>

namespace lambent {
namespace {

std::string resource(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "";
}

QFileInfoList documentFilesIn(const QString& folder) {
    return QDir(folder).entryInfoList({"*.lambent"}, QDir::Files, QDir::Name);
}

std::vector<Document> documentsIn(const QString& folder) {
    std::vector<Document> documents;
    for (const QFileInfo& entry : documentFilesIn(folder))
        documents.push_back(readDocument(resource(entry.filePath())));
    return documents;
}

} // namespace

Document firstSample() {
    return readDocument(resource(documentFilesIn(":/samples").front().filePath()));
}

Document sampleNamed(const char* file) {
    return readDocument(resource(QString(":/samples/") + file));
}

std::vector<Document> samples() {
    std::vector<Document> documents = documentsIn(":/samples");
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
    add("extraction.tlg", "Extraction and islands",
        "◇ and □ say what may move. Rewriting shows how a gap gets to the edge of its clause, and Postulates which "
        "examples need which rule.");
    add("verb-clusters.tlg", "Crossing dependencies",
        "Dutch verb clusters by four postulates. Chart and steps plays the rewriting that gathers the verbs.");
    add("agreement.tlg", "Case and agreement",
        "Features unify. Clear the links, and watch the values spread under the atoms as you make them again.");
    add("donkey.tlg", "A donkey sentence",
        "The meanings are DRSs. Derivation ▸ Meaning draws them as boxes, and Readings translates them.");
    documents.push_back(documentOfGrammar(convertedGrammar(resource(":/samples/grail.pl"), GrammarOrigin::Grail),
                                          Formalism::Lexicon));
    documents.back().title = "From Grail";
    documents.back().note =
        "This is what File ▸ Open makes of samples/grail.pl: a lexicon of ours, with the same modes.";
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
    add("strings.acg", "Abstract categorial grammar",
        "One syntax with two lexicons, as ACGtk writes them. Parse with either, and show the other.");
    documents.back().sentence = "Ada admires Grace";
    return documents;
}

const std::vector<Document>& exercises() {
    static const std::vector<Document> all = documentsIn(":/samples/exercises");
    return all;
}

const Document* exerciseAfter(const Document& document) {
    if (!document.exercise)
        return nullptr;
    const auto here = std::ranges::find(exercises(), document.title, &Document::title);
    return exercises().end() - here > 1 ? &here[1] : nullptr;
}

bool wasSolved(const Document& exercise) {
    return QSettings().value("solvedExercises").toStringList().contains(qString(exercise.title));
}

void rememberSolved(const Document& exercise) {
    if (!wasSolved(exercise))
        QSettings().setValue("solvedExercises", QSettings().value("solvedExercises").toStringList()
                                                    << qString(exercise.title));
}

std::string_view kindOf(const Document& document) {
    return document.formalism == Formalism::Lexicon ? nameOf(document.calculus) : nameOf(document.formalism);
}

Figure pictureOf(Document document, Budget budget) {
    const Session session(document);
    if (const auto rules = session.rules())
        return treesSideBySide({rules->ask(questionOf(document), budget).trees(0, budget).at(0)}, measureText);
    if (document.cuts) {
        const CutNet net(*document.cuts, document.calculus);
        return CutPainter(net, {}, 1100, measureText).figure(Reduction(net));
    }
    if (!session.net()) {
        const Readings readings = readingsOf(session, latticeOf(session), {.limit = 1}, budget);
        const Reading& best = readings.parse.readings.at(0);
        document = withReading(std::move(document), readings.lattice(), best.path, best.proof.links());
    }
    const Frame frame(sequentOf(document));
    const NetPlanner planner(frame, document.calculus, {}, measureText);
    const FittedNet fitted = fitNet(planner, {.marks = document.marks, .links = document.links}, {{900, 420}});
    return drawNet(frame, fitted.layout, {.links = document.links, .authors = document.marks}, measureText).figure;
}

} // namespace lambent
