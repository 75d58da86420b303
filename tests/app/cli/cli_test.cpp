#include "tests/support/checks.h"
#include "tests/support/process.h"

#include <QJsonArray>

namespace cli_test {

using namespace lambent::test;

namespace {

constexpr auto scope = R"(s/(np\s), (np\s)/np, (s/np)\s => s)";

QJsonObject cellOf(const QJsonObject& answer, int low, int high) {
    for (const auto cell : answer["cells"].toArray())
        if (cell.toObject()["link"].toArray() == QJsonArray{low, high})
            return cell.toObject();
    return {};
}

} // namespace

class CliTest : public QObject {
    Q_OBJECT

private slots:
    void provesAsJson() {
        const Finished run = runCli({"prove", R"(np np\s |- s)", "--json"});
        QCOMPARE(run.status, 0);
        COMPARE_TEXT(run.out, R"({"verdict":"derivable","sequent":"np, np\\s => s","calculus":"L","count":"1",)"
                              R"("engine":"chart","proofs":[{"links":[[1,2],[3,4]],"term":"w2 w1","weight":4}]})"
                              "\n");
    }

    void provesAsText() {
        const Finished run = runCli({"prove", scope, "--limit", "1"});
        VERIFY_CONTAINS(run.out, "derivable in L: 2 proofs\n  1. w");
        VERIFY_CONTAINS(run.out, "and 1 more");
    }

    void explainsAFailure() {
        const Finished run = runCli({"prove", R"(np, (np\s)/np => s)"});
        QCOMPARE(run.status, 1);
        VERIFY_CONTAINS(run.out, "2 positive np, 1 negative");
    }

    void decidingGivesNoCount() {
        const QJsonObject answer = runCli({"prove", scope, "--decide", "--json"}).object();
        QVERIFY(answer["count"].isNull());
        QCOMPARE(answer["proofs"].toArray().size(), 1);
    }

    void aTimeoutIsUndecided() {
        const Finished run = runCli({"prove", scope, "--timeout", "1e-9", "--json"});
        QCOMPARE(run.status, 3);
        QCOMPARE(run.object()["verdict"], "undecided");
    }

    void takesASequentThatLooksLikeAFlag() { QCOMPARE(runCli({"prove", "-> a/a", "--calculus", "L*"}).status, 0); }

    void pointsAtAnError() {
        const Finished run = runCli({"prove", "a/ => a", "--json"});
        QCOMPARE(run.status, 2);
        QCOMPARE(run.object()["verdict"], "error");
        COMPARE_TEXT(run.err, "<argument>:1:4: error: A formula is missing after \"/\".\n  a/ => a\n     ^\n");
    }

    void refusesBadOptions() {
        const QList<QStringList> calls{{},
                                       {"prove"},
                                       {"prove", "a", "=>", "a"},
                                       {"prove", scope, "--limit", "-1"},
                                       {"prove", scope, "--timeout", "soon"},
                                       {"prove", scope, "--engine", "steam"},
                                       {"prove", scope, "--file", "-"},
                                       {"link", scope, "--link", "1"},
                                       {"link", scope, "--link", "1-3"}};
        for (const QStringList& arguments : calls) {
            const Finished run = runCli(arguments);
            QVERIFY2(run.status == 2 && !run.err.isEmpty() && run.out.isEmpty(), qPrintable(arguments.join(' ')));
        }
    }

    void aFileIsAnsweredInOrderAndABadLineStopsNothing() {
        QByteArray input = "# a comment\n\na => b # no\na =>\n";
        for (int phrases = 30; phrases > 0; --phrases)
            input += attachmentChain(phrases) + "\r\n";
        const Finished run = runCli({"prove", "--file", "-", "--json", "--limit", "0"}, input);
        QCOMPARE(run.status, 2);
        VERIFY_CONTAINS(run.err, "<stdin>:4:5: error");
        const auto answers = run.objects();
        QCOMPARE(answers.size(), 32);
        QCOMPARE(answers[0]["verdict"], "underivable");
        QCOMPARE(answers[1]["line"], 4);
        for (int i = 2; i < 32; ++i)
            COMPARE_TEXT(answers[i]["sequent"].toString(), attachmentChain(32 - i));
        QCOMPARE(runCli({"prove", "--file", "-"}, "a => b\n").status, 0);
    }

    void linksWithCountsAndReasons() {
        const QJsonObject answer = runCli({"link", "--link", "8-1", scope, "--json"}).object();
        QCOMPARE(answer["count"], "1");
        QCOMPARE(answer["atoms"][2], (QJsonObject{{"id", 3}, {"name", "np"}, {"polarity", "-"}}));
        QCOMPARE(cellOf(answer, 1, 8)["state"], "made");
        QCOMPARE(cellOf(answer, 2, 5)["proofs"], "1");
        QCOMPARE(cellOf(answer, 2, 9)["state"], "crossing");
        VERIFY_CONTAINS(cellOf(answer, 2, 9)["why"].toString(), "crosses 1–8");
    }

    void showsTheSwitchingThatABadLinkBreaks() {
        const Finished run = runCli({"link", scope, "--link", "1-2", "--pruning", "off", "--json"});
        QCOMPARE(run.status, 1);
        QCOMPARE(run.object()["switching"].toObject()["cycle"].toArray().size(), 5);
    }

    void readsASavedDocument() {
        const QJsonObject answer = runCli({"link", SOURCE_DIR "/tests/data/format-1.lambent", "--json"}).object();
        QCOMPARE(answer["calculus"], "L*");
        QCOMPARE(answer["count"], "1");
    }

    void tracesOnRequest() {
        VERIFY_CONTAINS(runCli({"prove", "a => a", "--trace", "--engine", "net"}).out, "step 1: Link a₁ to a₂");
        QCOMPARE(runCli({"prove", "a => a", "--trace", "--json"}).object()["trace"].toArray().size(), 1);
    }
};

TEST_SUITE(CliTest);

} // namespace cli_test

#include "cli_test.moc"
