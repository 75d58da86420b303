#include "tests/support/checks.h"
#include "tests/support/process.h"

#include <QJsonArray>
#include <QTemporaryDir>

namespace link_test {

using namespace lambent::test;

namespace {

const QString attachment = SOURCE_DIR "/samples/07-attachment.lambent";
const QString settled = SOURCE_DIR "/tests/data/format-2-settled.lambent";

QJsonObject linked(const QStringList& arguments) {
    return runCli(QStringList{"link", "--json"} + arguments).object();
}

} // namespace

class LinkTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder_;

private slots:
    void anOptionsLinksLeaveItsProofs() {
        const QJsonObject choice = linked({attachment}).value("choices")[0].toObject();
        COMPARE_TEXT(choice["text"].toString(), "What does “in Wales” modify?");
        for (const auto& each : choice["options"].toArray()) {
            const QJsonObject option = each.toObject();
            QStringList arguments{attachment};
            for (const auto& link : option["links"].toArray())
                arguments << "--link"
                          << QString("%1-%2").arg(link.toArray()[0].toInt()).arg(link.toArray()[1].toInt());
            QCOMPARE(linked(arguments)["count"].toString(), option["proofs"].toString());
        }
        QCOMPARE(linked({"a => a"})["choices"], QJsonValue(QJsonArray()));
        const QString text = runCli({"link", attachment}).out;
        VERIFY_CONTAINS(text, "--link 13-14");
        VERIFY_CONTAINS(text, "1. saw (");
    }

    void constraintsComeFromOptionsAndFromDocuments() {
        QCOMPARE(linked({attachment, "--phrase", "3-5"})["count"], "2");
        QCOMPARE(linked({attachment, "--no-phrase", "3-5"})["count"], "3");
        QCOMPARE(linked({attachment, "--forbid", "13-14"})["count"], "3");
        QCOMPARE(linked({settled})["count"], "1");
        QCOMPARE(runCli({"prove", settled, "--json"}).object()["count"], "5");
        const QJsonObject refused = linked({attachment, "--forbid", "1-2"});
        QCOMPARE(refused["blame"]["kind"], "constraint");
        QVERIFY(!refused.contains("diagnosis"));
        VERIFY_CONTAINS(runCli({"link", attachment, "--phrase", "3-12"}).err, "There are no words 3 to 12");
    }

    void entriesAreChosenToo() {
        writeFile(folder_.filePath("g.tlg"), "a : s/x = f\na : s/y = g\nb : x = b\nb : y = c\n");
        const QStringList sentence{"--grammar", folder_.filePath("g.tlg"), "a b"};
        const QJsonValue option = linked(sentence).value("entry_choices")[0]["options"][1];
        QCOMPARE(option["entry"], "1=2");
        const QJsonObject chosen = linked(sentence + QStringList{"--entry", "1=2"});
        QCOMPARE(chosen["sequent"], "s/y, y => s");
        QCOMPARE(chosen["entry_choices"], QJsonValue(QJsonArray()));
        QCOMPARE(
            runCli({"parse", folder_.filePath("g.tlg"), "b b", "--json"}).object().value("diagnosis")["breaks_at"],
            1);
    }

    void exportsShowAmbiguityAndStrides() {
        const auto exported = [](const QStringList& arguments) {
            return runCli(QStringList{"export", "--format", "tikz", "-o", "-"} + arguments);
        };
        const auto lines = [&](const QStringList& arguments) { return exported(arguments).out.count("\\draw"); };
        QCOMPARE(lines({attachment, "--ambiguity"}) - lines({attachment, "--bare"}), 4);
        QCOMPARE(lines({attachment, "--bare", "--phrase", "3-5", "--forbid", "13-14"}) -
                     lines({attachment, "--bare"}),
                 2);
        QVERIFY(exported({attachment, "--figure", "matrix"}).out.contains(QRegularExpression("node.*Ada")));
        QVERIFY(!exported({attachment, "--figure", "matrix", "--ambiguity"})
                     .out.contains(QRegularExpression("node.*Ada")));
        VERIFY_CONTAINS(exported({"np, np\\s, np => s", "--words", "Ada sleeps Grace", "--ambiguity"}).out,
                        "breaks");
        const QStringList overlays{attachment, "--figure", "steps", "--engine", "regions", "--overlays"};
        QVERIFY(exported(overlays + QStringList{"--stride", "proof"}).out.size() <
                exported(overlays + QStringList{"--stride", "cell"}).out.size());
        VERIFY_CONTAINS(exported({attachment, "--stride", "cell"}).err, "--overlays");
    }

    void aListIsWrittenWithItsLinksAndReadsBack() {
        const QString source = SOURCE_DIR "/samples/formats/derivations.auto";
        const QList<QJsonObject> before = runCli({"prove", source, "--json"}).objects();
        for (const QString& path : {folder_.filePath("out.xml"), folder_.filePath("out.tsv")}) {
            runCli({"convert", source, "-o", path});
            QList<QJsonObject> after = runCli({"prove", path, "--json"}).objects();
            for (const QJsonObject& item : before) {
                if (item["verdict"] == "error")
                    continue;
                const QJsonObject again = after.takeFirst();
                for (const char* field : {"id", "count", "gold", "calculus", "proofs"})
                    QCOMPARE(again[field], item[field]);
            }
            QVERIFY(after.isEmpty());
        }
    }

    void convertingInventsNoWordsAndStillReadsAPipe() {
        writeFile(folder_.filePath("plain.txt"), "a/b, b => a\na => a\n");
        runCli({"convert", folder_.filePath("plain.txt"), "-o", folder_.filePath("plain.xml")});
        const QString again = runCli({"prove", folder_.filePath("plain.xml")}).out;
        QVERIFY2(again.startsWith("a/b, b => a\n"), qUtf8Printable(again));
        VERIFY_CONTAINS(runCli({"convert", "/dev/stdin"}, ":- S, NP\nAda => NP\n").out, "Ada");
        VERIFY_CONTAINS(runCli({"export", attachment, "--forbid", "1-2", "--format", "svg", "-o", "-"}).err,
                        "No proof meets the constraints.");
    }

    void theOtherColumnsOfATableAreKept() {
        const QString in = folder_.filePath("notes.csv");
        writeFile(in, "remark,sequent,,'=sum,\n\"good, I think\",a => a,x,'=1+1\n,b => b\n");
        const QString table = runCli({"convert", in}).out;
        COMPARE_TEXT(table, "number\tid\twords\tcalculus\tsequent\tlinks\tdocument\tremark\tcolumn 3\t'=sum\n"
                            "1\t\t\tL\ta => a\t1-2\t\tgood, I think\tx\t'=1+1\n"
                            "2\t\t\tL\tb => b\t1-2\t\t\t\t\n");
        writeFile(folder_.filePath("notes.tsv"), table.toUtf8());
        COMPARE_TEXT(runCli({"convert", folder_.filePath("notes.tsv")}).out, table);
        VERIFY_CONTAINS(runCli({"convert", in, "-o", folder_.filePath("notes.xml")}).err,
                        "It lacks the cells under “=sum”, “column 3” and “remark”");
        writeFile(folder_.filePath("bare.tsv"), "s1\ta/b, b => a\tsure\n");
        VERIFY_CONTAINS(runCli({"convert", folder_.filePath("bare.tsv")}).out, "\ts1\tsure\n");
    }

    void whatAListCannotHoldIsReported() {
        writeFile(folder_.filePath("in.tsv"),
                  "id\twords\tsequent\tlinks\n<&>\t\"x\ta => a\t\n2\tx y\ta, b => a*b\tsee p. 3\n");
        VERIFY_CONTAINS(runCli({"prove", folder_.filePath("in.tsv")}).out, "Erased: a cell of links");
        VERIFY_CONTAINS(runCli({"convert", folder_.filePath("in.tsv"), "-o", folder_.filePath("some.xml")}).err,
                        "leaves out 1 item");
        const QJsonObject item = runCli({"prove", folder_.filePath("some.xml"), "--json"}).object();
        QVERIFY(item["id"] == "<&>" && item["gold"]["correct"] == true);
        VERIFY_CONTAINS(runCli({"convert", folder_.filePath("in.tsv"), "-o", folder_.filePath("in.tsv")}).err,
                        "another name");
    }
};

TEST_SUITE(LinkTest);

} // namespace link_test

#include "link_test.moc"

#include <QRegularExpression>
