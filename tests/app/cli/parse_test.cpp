#include "tests/support/checks.h"
#include "tests/support/process.h"

#include <QJsonArray>
#include <QTemporaryDir>

namespace parse_test {

using namespace lambent;
using namespace lambent::test;

namespace {

const QString english = SOURCE_DIR "/samples/english.tlg";

} // namespace

class ParseTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder_;

    QString grammar(const QByteArray& text) const {
        writeFile(folder_.filePath("g.tlg"), text);
        return folder_.filePath("g.tlg");
    }

private slots:
    void listsReadingsBestFirst() {
        const QJsonObject answer = runCli({"parse", english, "Someone loves everyone.", "--json"}).object();
        QCOMPARE(answer["count"], "2");
        const QJsonObject best = answer["readings"][0].toObject();
        QCOMPARE(best["term"], R"(exists (\x. forall (\y. love y x)))");
        QCOMPARE(best["text"], "∃x. ∀y. love(y, x)");
        QCOMPARE(best["weight"], 13);
        QCOMPARE(best["load"], QJsonArray({1, 2, 3, 0}));
        VERIFY_CONTAINS(runCli({"parse", english, "the duck", "--goal", "np", "--meaning", "latex"}).out,
                        R"(\iota x.)");
        QCOMPARE(runCli({"parse", english, "sleeps Ada"}).status, 1);
    }

    void aFileOfSentencesGoesOnAfterABadOne() {
        const Finished run =
            runCli({"parse", english, "--file", "-", "--json"}, "Ada sleeps\nAda slepes\nAlan smiles\n");
        QCOMPARE(run.status, 2);
        QCOMPARE(run.objects().at(2)["verdict"], "derivable");
        VERIFY_CONTAINS(run.err, "<stdin>:2:5");
    }

    void aFaultyGrammarReportsAllItsLines() {
        const Finished run = runCli({"parse", grammar("a : s/\nb : s\nc\n"), "b", "--json"});
        QCOMPARE(run.status, 2);
        QCOMPARE(run.object()["faults"].toArray().size(), 2);
        VERIFY_CONTAINS(run.err, "g.tlg:3:1");
    }

    void testFailsWhenAnExampleDiffers() {
        QCOMPARE(runCli({"test", english}).status, 0);
        const Finished run =
            runCli({"test", grammar("a : s\n@example a = 2\n@example * a\n@example a\n@example * b\n")});
        QCOMPARE(run.status, 1);
        VERIFY_CONTAINS(run.out, "FAIL  line 2: a  (1 reading; expected 2)");
        VERIFY_CONTAINS(run.out, "1 of 4 examples passed");
    }

    void proveRanks() {
        const QJsonArray proofs = runCli({"prove", R"(s/(np\s), (np\s)/np, (s/np)\s => s)", "--ranked", "--json"})
                                      .object()["proofs"]
                                      .toArray();
        QCOMPARE(proofs.at(0)["weight"].toInt() * 100 + proofs.at(1)["weight"].toInt(), 1321);
    }

    void exportsAReading() {
        const QString path = folder_.filePath("r.tikz");
        QCOMPARE(runCli({"export", "--grammar", english, "someone loves everyone", "--proof", "2", "--terms", "-o",
                         path})
                     .status,
                 0);
        VERIFY_CONTAINS(contentsOf(path).toStdString(), R"(\forall x.\;\exists y.\;\mbox{love}(x,\;y))");
        VERIFY_CONTAINS(runCli({"export", "--grammar", english, "Ada sleeps", "--proof", "2", "-o", path}).err,
                        "only 1 reading");
    }
};

TEST_SUITE(ParseTest);

} // namespace parse_test

#include "parse_test.moc"
