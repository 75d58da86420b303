// The session, through the headers that a user of the library includes.

#include "core/document/embedded.h"
#include "tests/support/checks.h"

#include <lambent/exporting.h>
#include <lambent/linking.h>
#include <lambent/parsing.h>
#include <lambent/proving.h>
#include <lambent/reading.h>

#include <future>

namespace session_test {

using namespace lambent;
using namespace lambent::test;

namespace {

constexpr const char* scopes = R"(s/(np\s), (np\s)/np, (s/np)\s => s)";
constexpr const char* lexicon = "Ada : np = ada\nsleeps : np\\s = sleep\n";

template <class Work>
std::string whyRefused(const Work& work) {
    return refusalOf(work).what();
}

} // namespace

class SessionTest : public QObject {
    Q_OBJECT

    Budget budget_;

private slots:
    void aSequentHasItsProofsOrItsReason() {
        const Proofs two = proofsOf(sessionOfSequent(scopes), 1, budget_);
        QVERIFY(two.verdict == Verdict::Derivable && two.count == Count(2) && two.first.size() == 1);
        const Proofs none = proofsOf(sessionOfSequent(R"(np\s, np => s)"), 1, budget_);
        QVERIFY(none.verdict == Verdict::Underivable && none.first.empty());
        VERIFY_CONTAINS(none.why, "unless links cross");
        QCOMPARE(proofsOf(sessionOfSequent(R"(np\s, np => s)", Calculus::LP), 0, budget_).count,
                 std::optional<Count>(1));
        Budget spent = Budget().withSteps(1);
        QCOMPARE(proofsOf(sessionOfSequent(attachmentChain(6)), 1, spent).verdict, Verdict::Undecided);
    }

    void everyPossibleLinkIsTakenAndEveryOtherHasAReason() {
        RandomSequents random(5, true);
        int refused = 0;
        for (int round = 0; round < 200; ++round) {
            Session session = sessionOfSequent(random.next(6), allCalculi.at(round % 4));
            for (auto possible = possibleLinks(session, budget_); !possible.empty();
                 possible = possibleLinks(session, budget_)) {
                const Matrices cells(session.frame(), session.links());
                cells.forEachCell([&](Link cell) {
                    if (cells.state(cell) != CellState::Open)
                        return;
                    const LinkAttempt attempt = tryLink(session, cell, budget_);
                    QCOMPARE(attempt.linked.has_value(), possible.contains(cell));
                    QCOMPARE(attempt.why.empty(), possible.contains(cell));
                    refused += attempt.linked ? 0 : 1;
                });
                session = tryLink(session, possible.rbegin()->first, budget_).linked.value();
            }
            QCOMPARE(session.net()->isComplete(session.links()), session.hasProof(budget_));
        }
        QVERIFY(refused > 200);
    }

    void anEditSharesWhatItLeavesAlone() {
        const Session first = sessionOfSequent(scopes);
        const Session linked = first.with(withLinks(first, {possibleLinks(first, budget_).begin()->first}));
        QVERIFY(linked.net() == first.net() && first.links().empty() && linked.links().size() == 1);
        const Session inLP = linked.with(withCalculus(linked, Calculus::LP));
        QVERIFY(inLP.net() != first.net() && inLP.net()->frame == first.net()->frame);
        const Session other = inLP.with(withInput(inLP, "a => a", Notation::Lambek, false));
        QVERIFY(other.net()->frame != first.net()->frame && other.links().empty());
        QCOMPARE(other.document().calculus, Calculus::LP);
    }

    void theNoteOfASequentDoesNotStayOverASentence() {
        const Session noted(
            Document{.sequent = "a => a", .title = "Identity", .note = "One link.", .grammar = lexicon});
        const Document entered = withInput(noted, "Ada sleeps", Notation::Lambek, false);
        QVERIFY(entered.title.empty() && entered.note.empty());
        COMPARE_TEXT(withInput(noted, "Ada sleeps", Notation::Lambek, true).note, "One link.");
    }

    void aReadingIsExportedWithItsGrammar() {
        const Session sentence = sessionOfSentence(grammarInText(lexicon), "Ada sleeps");
        const Readings readings = readingsOf(sentence, 10, budget_);
        COMPARE_TEXT(toString(readings.groups.at(0).meaning.value(), MeaningStyle::Logic), "sleep(ada)");
        const Session reading = sessionOfReading(sentence, readings, 0);
        QVERIFY(reading.grammar() == sentence.grammar());
        for (const Format format : {Format::Tex, Format::Tikz, Format::Svg}) {
            const Document carried =
                readDocumentOrExport(exportedText(reading, {.format = format}, budget_).text).document;
            QCOMPARE(carried, reading.wholeDocument());
            COMPARE_TEXT(carried.grammar.value(), lexicon);
        }
        VERIFY_CONTAINS(exportedText(reading, {.format = Format::Dot}, budget_).text, "digraph");
    }

    void aGeneratedSentenceBecomesTheInputWhenTheDirectionIsTurned() {
        const Session parsing =
            sessionOfSentence(grammarInFile(SOURCE_DIR "/samples/unicorn.cfg"), "John found John");
        const Results meanings = resultsOf(parsing, 10, budget_);
        const Session generating = parsing.with(withSetting(parsing, "direction", "generate", &meanings, 0));
        COMPARE_TEXT(generating.document().sentence, meanings.items.at(0).plain);
        const Results sentences = resultsOf(generating, 10, budget_);
        COMPARE_TEXT(withSetting(generating, "direction", "parse", &sentences, 0).sentence, "John found John");
        COMPARE_TEXT(withSetting(generating, "engine", "magic", &sentences, 0).sentence,
                     generating.document().sentence);
    }

    void aFileOfAnyKindOpens() {
        QCOMPARE(proofsOf(sessionOfFile(SOURCE_DIR "/samples/01-first-steps.lambent"), 0, budget_).count,
                 std::optional<Count>(2));
        QCOMPARE(readingsOf(sessionOfFile(SOURCE_DIR "/samples/english.tlg"), 1, budget_).parse.verdict,
                 Verdict::Derivable);
        QCOMPARE(resultsOf(sessionOfFile(SOURCE_DIR "/samples/reachability.pl"), 1, budget_).verdict,
                 Verdict::Derivable);
    }

    void aQuestionOfTheWrongKindIsRefused() {
        const Session sequent = sessionOfSequent("a => a");
        const Session sentence = sessionOfSentence(grammarInText(lexicon), "Ada snores");
        VERIFY_CONTAINS(whyRefused([&] { proofsOf(sentence, 1, budget_); }), "until a reading");
        VERIFY_CONTAINS(whyRefused([&] { readingsOf(sentence, 1, budget_); }), "snores");
        VERIFY_CONTAINS(whyRefused([&] { readingsOf(sequent, 1, budget_); }), "lexicon");
        VERIFY_CONTAINS(whyRefused([&] { resultsOf(sentence, 1, budget_); }), "trees");
        VERIFY_CONTAINS(whyRefused([&] { sequent.compiled(budget_); }), "no grammar");
        VERIFY_CONTAINS(whyRefused([&] { sequent.markExercise(budget_); }), "no exercise");
        VERIFY_CONTAINS(whyRefused([&] { exportedText(sequent, {.format = Format::Pdf}, budget_); }), "Qt");
        VERIFY_CONTAINS(whyRefused([&] { tryLink(sequent, {1, 3}, budget_); }), "numbered 1 to 2");
        VERIFY_CONTAINS(whyRefused([] { grammarInText("Ada : np/\n"); }), "Line 1: ");
        VERIFY_CONTAINS(whyRefused([] { Session({.sequent = "a => b", .links = {{1, 2}}}); }), "different names");
    }

    void manyThreadsMayAskOneSession() {
        const Session net = sessionOfSequent(attachmentChain(7));
        const Session sentence(Document{.sentence = "Ada sleeps", .grammar = lexicon});
        std::vector<std::future<Count>> answers(8);
        for (auto& answer : answers) {
            answer = std::async(std::launch::async, [&] {
                Budget own;
                return net.prune(Pruning::Exact, own).count.value() +
                       readingsOf(sentence, 1, own).parse.count.value();
            });
        }
        for (auto& answer : answers)
            QCOMPARE(answer.get(), Count(429 + 1));
    }
};

TEST_SUITE(SessionTest);

} // namespace session_test

#include "session_test.moc"
