#include "tests/support/checks.h"
#include "tests/support/process.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>

namespace cut_cli_test {

using namespace lambent::test;

namespace {

QString compact(const QJsonValue& value) {
    return QJsonDocument(value.toArray()).toJson(QJsonDocument::Compact);
}

} // namespace

class CutCliTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder_;

private slots:
    void eachPairOfProofsIsCut() {
        const QJsonObject answer =
            runCli({"cut", "|- a^, a^, a * a", "|- a^ | a^, a * a", "--limit", "3", "--json"}).object();
        COMPARE_TEXT(answer["sequent"].toString(), "|- a^, a^, a * a");
        COMPARE_TEXT(answer["count"].toString(), "4");
        QCOMPARE(answer["results"].toArray().size(), 3);
        for (const auto result : answer["results"].toArray()) {
            const QJsonObject pair = result.toObject();
            COMPARE_TEXT(compact(pair["links"]), pair["left"] == pair["right"] ? "[[1,4],[2,3]]" : "[[1,3],[2,4]]");
            COMPARE_TEXT(pair["steps"][0]["rule"].toString(), "tensor/par");
        }
    }

    void theStatusTellsWhatWentWrong() {
        QCOMPARE(runCli({"cut", "a => a", "b => b"}).status, 2);
        QCOMPARE(runCli({"cut", "a => a", "a => a", "-o", folder_.filePath("x.pdf")}).status, 2);
        VERIFY_CONTAINS(runCli({"cut", "a => (a", "a => a"}).err, "column 6");
        const Finished none = runCli({"cut", "b => a", "a => a"});
        QCOMPARE(none.status, 1);
        VERIFY_CONTAINS(none.out, "The left side has no proof");
    }

    void aDocumentGivesItsOwnLinksAndTheSlidesCompile() {
        const QString saved = folder_.filePath("twice.lambent");
        const Finished cut = runCli(
            {"cut", QString(SOURCE_DIR) + "/samples/17-cut.lambent", "a * b |- b * a", "-o", saved, "--json"});
        COMPARE_TEXT(compact(cut.object().value("results")[0]["links"]), "[[1,3],[2,4]]");
        QCOMPARE(runCli({"export", saved, "--figure", "reduction", "--overlays", "--width", "slide", "-o",
                         folder_.filePath("talk.tex")})
                     .status,
                 0);
        const Finished latex = runProgram("pdflatex", {"-interaction=nonstopmode", "talk.tex"}, {}, folder_.path());
        VERIFY_CONTAINS(latex.out, "(4 pages");
        QVERIFY(!latex.out.contains("Overfull"));
    }

    void theCriteriaAreTold() {
        const Finished wrong =
            runCli({"criteria", "|- a * a^, a | a^", "--link", "1-2", "--link", "3-4", "--json"});
        QCOMPARE(wrong.status, 1);
        for (const char* name : {"switching", "trip", "contraction", "sequentialisation"}) {
            QCOMPARE(wrong.object().value("criteria")[name]["passes"], QJsonValue(false));
            QCOMPARE(runCli({"criteria", "|- a * a^, a | a^", "--json"}).object().value("criteria")[name]["passes"],
                     QJsonValue(true));
        }
    }

    void everyClassicalFigureCompiles() {
        for (const char* figure :
             {"net", "matrix", "steps", "sequent", "one-sided", "trip", "contraction", "sequentialisation"}) {
            const QString path = folder_.filePath(QString(figure) + ".tex");
            QCOMPARE(runCli({"export", "a * (b | 1) |- (a * b) | 1, bot", "--figure", figure, "-o", path}).status,
                     0);
            QVERIFY2(runProgram("pdflatex", {"-interaction=nonstopmode", path}, {}, folder_.path()).status == 0,
                     figure);
        }
        VERIFY_CONTAINS(runCli({"export", "|- a, a^", "--figure", "natural", "-o", folder_.filePath("n.svg")}).err,
                        "one goal");
    }
};

TEST_SUITE(CutCliTest);

} // namespace cut_cli_test

#include "cut_cli_test.moc"
