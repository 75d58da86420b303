#include "tests/support/checks.h"
#include "tests/support/process.h"
#include "tests/support/sequents.h"

#include <QJsonArray>
#include <QTemporaryDir>

namespace import_cli_test {

using namespace lambent;
using namespace lambent::test;

namespace {

QString sample(const QString& name) {
    return SOURCE_DIR "/samples/formats/" + name;
}

} // namespace

class ImportCliTest : public QObject {
    Q_OBJECT

private slots:
    void saysWhatBecameOfEachItem() {
        const Finished trees = runCli({"prove", sample("derivations.auto"), "--json"});
        QCOMPARE(trees.status, 2);
        QCOMPARE(trees.objects().size(), 4);
        QCOMPARE(trees.object()["erased"].toArray(), (QJsonArray{"features", "punctuation"}));
        QCOMPARE(trees.object().value("gold")["correct"], true);
        QCOMPARE(trees.objects()[3]["id"], "crossed.4");
        VERIFY_CONTAINS(trees.err, "derivations.auto:8: error: The derivation has no counterpart in L.");

        const Finished bank = runCli({"prove", "--file", sample("bank.xml"), "--item", "crossing"});
        VERIFY_CONTAINS(bank.out, "crossing: Zoé feeds them\n");
        VERIFY_CONTAINS(bank.err, "bank.xml:16: warning: The file's linking is no proof.");
        QCOMPARE(runCli({"link", sample("bank.xml"), "--item", "2"}).status, 1);
    }

    void listsTheLikeliestReadingOfALatticeFirst() {
        const QJsonObject answer =
            runCli({"prove", "--file", sample("deepgrail.txt"), "--json"}).objects().value(1);
        QCOMPARE(answer["count"], "2");
        VERIFY_CONTAINS(answer["proofs"][0]["sequent"].toString(), "(s\\s)/np");
    }

    void aTableThatIsNamedCsvHasCommas() {
        const QTemporaryDir folder;
        for (const char* name : {"table.csv", "deepgrail.txt"}) { // a lattice needs the column document
            runCli({"convert", sample(name), "-o", folder.filePath("a.csv")});
            runCli({"convert", sample(name), "-o", folder.filePath("a.tsv")});
            const QByteArray text = contentsOf(folder.filePath("a.csv"));
            QVERIFY(text.startsWith("number,id,words,") && !text.contains('\t'));
            COMPARE_TEXT(runCli({"convert", folder.filePath("a.csv")}).out,
                         QString(contentsOf(folder.filePath("a.tsv"))));
        }
    }

    void exportsAnItem() {
        const QTemporaryDir folder;
        for (const char* name : {"derivations.auto", "deepgrail.txt", "table.csv"}) {
            QCOMPARE(runCli({"export", sample(name), "--item", "2", "-o", folder.filePath("net.svg")}).status, 0);
            QVERIFY(contentsOf(folder.filePath("net.svg"))
                        .contains(QString(name).endsWith("csv") ? ">said<" : ">Zoé<"));
        }
    }

    void savesAGrailGrammarWithItsOmissions() {
        const QTemporaryDir folder;
        const QString lexicon = folder.filePath("ma grammaire été.tlg");
        writeFile(folder.filePath("grail.pl"),
                  contentsOf(SOURCE_DIR "/samples/grail.pl") + "lex(that, lit(n(_)), that).\n");
        const Finished converted = runCli({"convert", folder.filePath("grail.pl"), "-o", lexicon});
        VERIFY_CONTAINS(converted.err, "grail.pl: warning: line 36: An entry of \"that\" is left out.");
        QCOMPARE(runCli({"test", lexicon}).status, 0);
        QCOMPARE(runCli({"parse", lexicon, "that duck"}).status, 3);
        VERIFY_CONTAINS(runCli({"prove", "--file", SOURCE_DIR "/samples/grail.pl"}).err,
                        "a Grail grammar, and not a list");
    }

    void saysThatItGuessedTheEncoding() {
        const Finished guessed = runCli({"prove", "--file", "-"}, "caf\xE9 => caf\xE9\n");
        VERIFY_CONTAINS(guessed.out, "café => café");
        VERIFY_CONTAINS(guessed.err, "Windows-1252");
        VERIFY_CONTAINS(runCli({"prove", "--file", "-"}, "é => é\ncaf\xE9 => a\n").err,
                        "<stdin>:2: error: This line is not UTF-8, but line 1 is.");
        VERIFY_CONTAINS(runCli({"prove", "--file", "-"}, "\x1F\x8B\x08").err, "gzip");
    }

    void warnsOfAFileWithoutItems() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("none.tsv"), "id\tsequent\n");
        VERIFY_CONTAINS(runCli({"prove", "--file", folder.filePath("none.tsv")}).err, "has no items");
    }

    void writesLongListingsInTheirPlace() {
        const QByteArray chain = QByteArray::fromStdString(attachmentChain(9)) + "\n";
        for (const char* engine : {"auto", "net"}) {
            const auto answers = runCli({"prove", "--file", "-", "--limit", "all", "--json", "--engine", engine},
                                        chain + "a => a\n" + chain)
                                     .objects();
            QCOMPARE(answers.size(), 3);
            QCOMPARE(answers[1]["count"], "1");
            QSet<QString> terms;
            for (const auto& proof : answers[2]["proofs"].toArray())
                terms << proof.toObject().value("term").toString();
            QCOMPARE(terms.size(), 4862);
            QCOMPARE(answers[0], answers[2]);
            const QString text = runCli({"prove", chain, "--limit", "all", "--engine", engine}).out;
            QVERIFY(text.contains("derivable in L: 4,862 proofs") && text.contains("\n  4862. "));
        }
    }

    void showsProgressOnATerminal() {
        const QString slowly = "(echo 'a => a'; %1) | " BIN_DIR "/lambent-cli prove --file - >/dev/null";
        const QTemporaryDir folder;
        const QString untilShown = slowly.arg("until grep -q '1 answere[d]' screen; do sleep 0.1; done");
        VERIFY_CONTAINS(runProgram("script", {"-qfec", untilShown, "screen"}, {}, folder.path()).out, "1 answered");
        COMPARE_TEXT(runProgram("sh", {"-c", slowly.arg("sleep 1")}).err, "");
    }
};

TEST_SUITE(ImportCliTest);

} // namespace import_cli_test

#include "import_cli_test.moc"
