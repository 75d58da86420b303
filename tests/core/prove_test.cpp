#include "core/proof/reading.h"
#include "core/prover/prove.h"
#include "tests/support/checks.h"
#include "tests/support/oracle.h"
#include "tests/support/sentences.h"

#include <limits>

namespace prove_test {

using namespace lambent;
using namespace lambent::test;

namespace {

constexpr auto all = std::numeric_limits<std::uint64_t>::max();

std::string countOf(const std::string& sequent, Calculus calculus) {
    Budget budget;
    return prove(frameOf(sequent), calculus, {.limit = 0}, budget).count.value().toString();
}

} // namespace

class ProveTest : public QObject {
    Q_OBJECT

private slots:
    void waitingIsNotChargedToABudget() {
        Budget::Clock::duration waited{};
        const Budget overdue = Budget(-1).excusing(waited);
        QVERIFY(overdue.exhausted());
        waited = std::chrono::hours(1000);
        QVERIFY(!overdue.exhausted());
    }

    void everyEngineListsTheOraclesProofs_data() {
        QTest::addColumn<bool>("products");
        QTest::newRow("product-free") << false;
        QTest::newRow("with products") << true;
    }

    void everyEngineListsTheOraclesProofs() {
        QFETCH(const bool, products);
        RandomSequents random(5, products);
        std::map<Calculus, int> derivable;
        for (int round = 0; round < 600; ++round) {
            const std::string text = random.next(6);
            const Frame frame = frameOf(text);
            for (const Calculus calculus : plainCalculi) {
                const auto expected = oracleProofs(frame.sequent(), calculus);
                derivable[calculus] += expected.empty() ? 0 : 1;
                for (const EngineRow& row : engineRows()) {
                    const Engine engine = row.engine;
                    if (whyNotApplicable(engine, frame, calculus))
                        continue;
                    const std::string label = caseOf(text, calculus) + " by " + std::string(nameOf(engine));
                    Budget budget;
                    std::multiset<Links> found;
                    const Answer answer = prove(frame, calculus, {engine, all}, budget, [&](const Proof& proof) {
                        found.insert(proof.links());
                        COMPARE_TEXT(writtenTerm(proof).value(), toString(termOf(proof)).value());
                    });
                    QVERIFY2(std::ranges::equal(found, expected) && answer.count == expected.size(), label.c_str());
                    QVERIFY2(prove(frame, calculus, {engine, 0}, budget).count == expected.size(), label.c_str());
                    const Answer decided = prove(frame, calculus, {.engine = engine, .decide = true}, budget);
                    QVERIFY2(decided.verdict == (expected.empty() ? Verdict::Underivable : Verdict::Derivable),
                             label.c_str());
                }
            }
        }
        QVERIFY(derivable[Calculus::NL] > 100);
        QVERIFY(derivable[Calculus::NL] < derivable[Calculus::L]);
        QVERIFY(derivable[Calculus::L] < derivable[Calculus::LStar]);
        QVERIFY(derivable[Calculus::LStar] < derivable[Calculus::LP]);
    }

    void regionsCountProofsWithProducts() {
        RandomSequents random(8, true);
        int ambiguous = 0;
        for (int round = 0; round < 1500; ++round) {
            const std::string text = random.next(13);
            const Frame frame = frameOf(text);
            for (const Calculus calculus : {Calculus::L, Calculus::LStar}) {
                if (whyNotApplicable(Engine::Regions, frame, calculus))
                    continue;
                Budget budget;
                const auto count = prove(frame, calculus, {Engine::Regions, 0}, budget).count;
                QVERIFY2(count == prove(frame, calculus, {Engine::Net, 0}, budget).count,
                         caseOf(text, calculus).c_str());
                ambiguous += count > Count(1) ? 1 : 0;
            }
        }
        QVERIFY(ambiguous > 100);
        // Each phrase yields a preposition and a determiner, so the count is Catalan(30).
        COMPARE_TEXT(countOf(R"(np, (np\s)/np, np)" + repeated(R"(, (((np\np)/np)*(np/n))/a, a, n)", 30) + " => s",
                             Calculus::L),
                     "3814986502092304");
    }

    void theChartTakesOverOnALongText() {
        const Frame frame = frameOf(textOfAtoms(6000));
        Budget budget = Budget().withSteps(2'000'000'000);
        const Answer answer = prove(frame, Calculus::L, {.limit = 0}, budget);
        QCOMPARE(answer.engine, Engine::Chart);
        QVERIFY(answer.count > Count(1));
    }

    void enginesAgreeBeyondTheOraclesReach() {
        RandomSequents random(6, false);
        for (int round = 0; round < 300; ++round) {
            const std::string text = random.next(16);
            const Frame frame = frameOf(text);
            for (const Calculus calculus : {Calculus::L, Calculus::LStar, Calculus::NL}) {
                Budget budget;
                QVERIFY2(prove(frame, calculus, {Engine::Net, 0}, budget).count ==
                             prove(frame, calculus, {Engine::Focus, 0}, budget).count,
                         caseOf(text, calculus).c_str());
            }
        }
    }

    void countsMatchClosedForms() {
        COMPARE_TEXT(countOf(attachmentChain(12), Calculus::L), "208012");
        COMPARE_TEXT(countOf(attachmentChain(50), Calculus::L), "1978261657756160653623774456");
        COMPARE_TEXT(countOf(attachmentChain(20), Calculus::NL), "6564120420");
        COMPARE_TEXT(countOf("s" + repeated(", s\\s", 10) + " => s", Calculus::LP), "3628800");
        COMPARE_TEXT(countOf(fowlerU(5), Calculus::LStar), "252");
    }

    void aStoppedSearchNeverSaysNo() {
        RandomSequents random(7, true);
        int stopped = 0;
        for (int round = 0; round < 400; ++round) {
            const Frame frame = frameOf(random.next(7));
            const Calculus calculus = plainCalculi.at(random.below(4));
            Budget unlimited;
            Budget tight = unlimited.withSteps(random.below(3000));
            const Answer whole = prove(frame, calculus, {}, unlimited);
            const Answer part = prove(frame, calculus, {}, tight);
            QVERIFY(part.verdict == whole.verdict || (part.verdict == Verdict::Undecided && !part.stopped.empty()));
            QVERIFY(!part.count || part.count == whole.count);
            stopped += part.verdict == Verdict::Undecided ? 1 : 0;
        }
        QVERIFY(stopped > 40);
    }

    void keepsTheVerdictWhenCountingRunsOutOfMemory() {
        Budget budget = Budget().withMemory(1 << 20);
        int listed = 0;
        const Answer answer =
            prove(frameOf(attachmentChain(120)), Calculus::L, {}, budget, [&](const Proof&) { ++listed; });
        QCOMPARE(answer.verdict, Verdict::Derivable);
        QVERIFY(!answer.count);
        VERIFY_CONTAINS(answer.stopped, "memory");
        QCOMPARE(listed, 1);
    }

    void countsAloneWithoutKeepingEveryEdge() {
        const Frame frame = frameOf(attachmentChain(90));
        Budget budget = Budget().withMemory(3 << 20);
        Count catalan = 1;
        for (std::uint64_t n = 0; n < 90; ++n)
            catalan = catalan * (4 * n + 2) / (n + 2);
        QVERIFY(prove(frame, Calculus::L, {.limit = 0}, budget).count == catalan);
        QVERIFY(!prove(frame, Calculus::L, {.limit = 1}, budget).count);
    }

    void provesTheLongestSequent() {
        Budget budget;
        std::string term;
        const Answer answer =
            prove(frameOf("a" + repeated(", a\\a", 9999) + " => a"), Calculus::NL, {.decide = true}, budget,
                  [&](const Proof& proof) { term = toString(termOf(proof)).value(); });
        QCOMPARE(answer.verdict, Verdict::Derivable);
        QVERIFY(term.starts_with("w10000 (w9999 ("));
    }

    void refusesAnEngineThatDoesNotApply() {
        Budget budget;
        const auto run = [&] { prove(frameOf("(a*b)/c, c => a*b"), Calculus::L, {Engine::Focus}, budget); };
        VERIFY_CONTAINS(refusalOf(run).what(), "(a•b)/c yields a product");
    }

    void tracesTheNetSearch() {
        Budget budget;
        Trace trace;
        prove(frameOf(R"(np, np\s => s)"), Calculus::L, {.engine = Engine::Net, .trace = &trace}, budget);
        QCOMPARE(trace.size(), 3UL);
        VERIFY_CONTAINS(trace.sentence(0), "Link np₁ to np₂");
        QCOMPARE(trace[2].outcome, Step::Outcome::Proved);
    }

    void countsCarryPastSixtyFourBits() {
        const Count most = all;
        COMPARE_TEXT((most + 1).toString(), "18446744073709551616");
        QVERIFY(most * most / most == most && (most + 1) - 1 == most && (most * 7 + 3) % 7 == 3);
        QVERIFY(most + 1 > most && Count::parse("18446744073709551616") == most + 1 && !Count::parse("1e3"));

        Count sum = most;
        sum.addProduct(1, 1);
        const Count copy = sum;
        sum.addProduct(most, 2);
        sum.addProduct(copy, copy);
        COMPARE_TEXT(sum.toString(), "340282366920938463518714839652896866302");
        QVERIFY(copy == most + 1 && (copy - copy).isZero());
    }
};

TEST_SUITE(ProveTest);

} // namespace prove_test

#include "prove_test.moc"
