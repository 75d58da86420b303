#include "core/engines/focus/focus.h"
#include "core/engines/focus/strings.h"
#include "core/engines/moot/proof_search.h"
#include "core/prover/counting.h"
#include "core/prover/pruner.h"
#include "tests/support/checks.h"
#include "tests/support/oracle.h"
#include "tests/support/random.h"
#include "tests/support/sentences.h"

namespace counting_test {

using namespace lambent;
using namespace lambent::test;

namespace {

Count factorial(unsigned n) {
    return n == 0 ? Count(1) : factorial(n - 1) * n;
}

std::map<Link, Count> throughOf(const std::set<Links>& proofs) {
    std::map<Link, Count> through;
    for (const Links& proof : proofs)
        for (const Link link : proof)
            through[link] += 1;
    return through;
}

std::set<Links> proofsWith(const Frame& frame, Calculus calculus, const Links& given) {
    std::set<Links> proofs = oracleProofs(frame.sequent(), calculus);
    std::erase_if(proofs, [&](const Links& proof) { return !std::ranges::includes(proof, given); });
    return proofs;
}

/// Whether the counter has the counts of the forest of focused search, and gives some of its proofs the same
/// numbers.
bool agreesWithForest(const Frame& frame, Calculus calculus, const Links& given) {
    Budget budget;
    const Forest forest = focusedForest(frame, calculus, {.given = given}, budget);
    const Tally tally(forest, {});
    const auto counter = counterOf(frame, calculus, given);
    if (counter->count(budget) != tally.count() || counter->through(budget) != tally.through())
        return false;
    for (Count index; index < tally.count(); index += tally.count() / 12 + 1)
        if (counter->at(index, budget) != tally.at(index))
            return false;
    return true;
}

/// A sequent with several copies of some words, among them words that can be linked to themselves.
std::string withCopies(Dice& dice) {
    std::string text = "a";
    for (int words = 0; words < 5;) {
        const std::string word =
            dice.among({"a/a", R"(a\a)", "(a/a)/a, a", "(a/a)/(a/a)", "a/(a/a)", "a/(a/b), b/b, a/a, b",
                        "(a/b)/a, a/(a/b), a", "a*(a/a), (a/a)/a", "a/(a*a), a", "(a/a)*(a/a)"});
        for (std::size_t copy = dice.below(3); copy < 3 && words < 5; ++copy) {
            text += ", " + word;
            words += 1 + static_cast<int>(word.size() / 10);
        }
    }
    return text + dice.among({" => a", " => a/(a/a)"});
}

} // namespace

class CountingTest : public QObject {
    Q_OBJECT

private slots:
    void countersHaveTheOraclesProofs() {
        RandomSequents random(230, true);
        Budget budget;
        int several = 0;
        for (int round = 0; round < 1200; ++round) {
            const std::string text = random.next(6);
            const Frame frame = frameOf(text);
            const Links given = round % 3 == 0 ? validated(frame, random.someLinks(frame, 2)) : Links();
            for (const Calculus calculus : {Calculus::L, Calculus::LStar, Calculus::LP}) {
                if (!hasCounter(frame, calculus))
                    continue;
                const std::string name = caseOf(text, calculus, given);
                const std::set<Links> expected = proofsWith(frame, calculus, given);
                several += expected.size() > 2 ? 1 : 0;
                QVERIFY2(counterOf(frame, calculus, given)->count(budget) == expected.size(), name.c_str());
                QVERIFY2(counterOf(frame, calculus, given)->through(budget) == throughOf(expected), name.c_str());
                QVERIFY2(agreesWithForest(frame, calculus, given), name.c_str());
                if (calculus == Calculus::LP)
                    continue;
                Links open = OpenLinks(frame, calculus, given).find(budget);
                std::ranges::sort(open);
                QVERIFY2(std::ranges::equal(open, throughOf(expected), {}, {},
                                            [](const auto& entry) { return entry.first; }),
                         name.c_str());
            }
        }
        QVERIFY(several > 100);
    }

    void copiesOfAWordShareTheirLinksOut() {
        Dice dice(231);
        RandomSequents random(232, false);
        int derivable = 0;
        for (int round = 0; round < 150; ++round) {
            const std::string text = withCopies(dice);
            const Frame frame = frameOf(text);
            const Links given = round % 3 == 0 ? validated(frame, random.someLinks(frame, 1)) : Links();
            Budget budget;
            derivable += counterOf(frame, Calculus::LP, given)->count(budget).isZero() ? 0 : 1;
            for (const Calculus calculus : {Calculus::LP, Calculus::LStar})
                QVERIFY2(agreesWithForest(frame, calculus, given), caseOf(text, calculus, given).c_str());
        }
        QVERIFY(derivable > 60);
    }

    void sentencesHaveTheCountsOfTheirForests() {
        RandomSentences sentences(233);
        for (int round = 0; round < 40; ++round) {
            const std::string longer = sentences.sequent(30);
            QVERIFY2(agreesWithForest(frameOf(longer), Calculus::L, {}), longer.c_str());
            const std::string shorter = sentences.sequent(9);
            QVERIFY2(agreesWithForest(frameOf(shorter), Calculus::LP, {}), shorter.c_str());
        }
    }

    void aCounterThatWasStoppedGoesOn() {
        for (const auto& [text, calculus] :
             {std::pair(quantifiers(7), Calculus::LP), {attachmentChain(30), Calculus::L}}) {
            const Frame frame = frameOf(text);
            const auto counter = counterOf(frame, calculus);
            int stops = 0;
            for (std::optional<Count> count; !count;) {
                try {
                    Budget brief = Budget().withSteps(20'000);
                    count = counter->count(brief);
                    QCOMPARE(*count, calculus == Calculus::LP ? factorial(7)
                                                              : factorial(60) / factorial(30) / factorial(31));
                } catch (const Stopped&) {
                    ++stops;
                }
            }
            QVERIFY(stops > 1);
        }
    }

    void manyEqualPremisesAreCountedListedAndPruned() {
        for (const unsigned copies : {40U, 70U}) { // the second has too many for a forest
            const Frame frame = frameOf("a" + repeated(", a -o a", static_cast<int>(copies)) + " => a");
            Budget budget;
            std::set<Links> listed;
            const Answer answer =
                prove(frame, Calculus::LP, {}, budget, [&](const Proof& proof) { listed.insert(proof.links()); });
            QVERIFY(answer.count == factorial(copies) && answer.stopped.empty());
            QCOMPARE(listed.size(), 10U);
            const Pruned pruned = Pruner(frame, Calculus::LP).prune({{1, 2}}, Pruning::Exact, budget);
            QVERIFY(pruned.count == factorial(copies - 1));
            QVERIFY(pruned.proofs({3, 4}) == factorial(copies - 2));
            QVERIFY(pruned.proofs({4, 5}) == Count(0));
        }
    }

    void theLightestOfManyEqualPremisesComeFirst() {
        const Frame frame = frameOf("a" + repeated(", a -o a", 30) + " => a");
        Ranking ranking(frame, Calculus::LP, nullptr, {});
        Budget budget;
        const Links first = ranking.next(budget).value().links();
        const Links second = ranking.next(budget).value().links();
        QCOMPARE(weightOf(frame, first), 91);  // one link passes over each word, and two over each comma
        QCOMPARE(weightOf(frame, second), 93); // one word is passed over twice more
    }

    void productsThatAreYieldedArePackedInAHost() {
        RandomSequents random(234, true);
        Budget budget;
        int derivable = 0;
        for (int round = 0; round < 2500; ++round) {
            const std::string text = random.next(6);
            const Frame frame = frameOf(text);
            for (const Calculus calculus : {Calculus::NL, Calculus::LP}) {
                if (!hasHost(frame, calculus))
                    continue;
                const std::set<Links> expected = proofsWith(frame, calculus, {});
                derivable += calculus == Calculus::NL && !expected.empty() ? 1 : 0;
                const Forest forest = packInHost(frame, calculus, budget).forest;
                const Tally tally(forest, {});
                QVERIFY2(tally.count() == expected.size() && tally.through() == throughOf(expected),
                         caseOf(text, calculus).c_str());
            }
        }
        QVERIFY(derivable > 30);
    }

    void aHostCountsAndNetSearchNumbers() {
        const Frame frame = frameOf("c, c -o a*b, a -o b -o a" + repeated(", a -o a", 9) + " => a");
        Budget budget;
        ProofSearch search(frame, Calculus::LP);
        int listed = 0;
        const Answer answer = prove(frame, Calculus::LP, {}, budget, [&](const Proof& proof) {
            listed += proof.links() == search.next(budget).value().links() ? 1 : 0;
        });
        QCOMPARE(listed, 10);
        QVERIFY(answer.count == factorial(10));
    }

    void aLongChainHasItsCellsBeforeItsCounts() {
        const Frame frame = frameOf(attachmentChain(100));
        Budget budget;
        std::optional<Pruned> early;
        const Pruned late = Pruner(frame, Calculus::L).prune({}, Pruning::Exact, budget, [&](const Pruned& cells) {
            early = cells;
        });
        QVERIFY(late.count && !early.value().count);
        int differences = 0;
        late.matrices.forEachCell(
            [&](Link cell) { differences += early->matrices.state(cell) == late.matrices.state(cell) ? 0 : 1; });
        QCOMPARE(differences, 0);
    }
};

TEST_SUITE(CountingTest);

} // namespace counting_test

#include "counting_test.moc"
