#include "core/figure/load_figure.h"
#include "core/prover/pruner.h"
#include "tests/support/checks.h"
#include "tests/support/classical.h"
#include "tests/support/oracle.h"

namespace ranking_test {

using namespace lambent;
using namespace lambent::test;

namespace {

const std::string scopes = R"(s/(np\s), (np\s)/np, (s/np)\s => s)";

std::vector<Links> drained(Ranking ranking, std::size_t most = 100'000) {
    Budget budget;
    std::vector<Links> proofs;
    for (std::optional<Proof> proof; proofs.size() < most && (proof = ranking.next(budget));)
        proofs.push_back(proof->links());
    return proofs;
}

std::vector<Links> drainedByBounds(const Frame& frame, Calculus calculus, const Links& given) {
    Budget budget;
    std::vector<Links> proofs;
    for (BoundedRanking ranking(frame, calculus, given); !ranking.finished();)
        if (const std::optional<Proof> proof = ranking.step(budget))
            proofs.push_back(proof->links());
    return proofs;
}

std::vector<long long> weightsOf(const Frame& frame, const std::vector<Links>& proofs) {
    std::vector<long long> weights;
    weights.reserve(proofs.size());
    for (const Links& proof : proofs)
        weights.push_back(weightOf(frame, proof));
    return weights;
}

} // namespace

class RankingTest : public QObject {
    Q_OBJECT

private slots:
    void mootsFigureNine() {
        const Frame frame = frameOf(scopes);
        const auto proofs = drained(Pruner(frame, Calculus::L).ranking({}, Budget()));
        QCOMPARE(weightsOf(frame, proofs), (std::vector<long long>{13, 21}));
        QCOMPARE(loadOf(frame, proofs[0]), (std::vector{1, 2, 3, 0}));
        QCOMPARE(loadOf(frame, proofs[1]), (std::vector{1, 4, 3, 0}));
    }

    void eachEngineRanksItsOwnProofs() {
        const Frame frame = frameOf(scopes);
        for (const Engine engine : {Engine::Net, Engine::Focus, Engine::Chart, Engine::Clausal, Engine::Regions}) {
            Budget budget;
            std::vector<Links> proofs;
            const Answer answer = prove(frame, Calculus::L, {.engine = engine, .ranked = true}, budget,
                                        [&](const Proof& proof) { proofs.push_back(proof.links()); });
            QCOMPARE(answer.engine, engine);
            QCOMPARE(weightsOf(frame, proofs), (std::vector<long long>{13, 21}));
        }
    }

    void bothMethodsGiveTheOraclesProofsInOrder() {
        RandomSequents random(41, true);
        int several = 0;
        for (int round = 0; round < 500; ++round) {
            const std::string text = random.next(6);
            const Frame frame = frameOf(text);
            const Links given = round % 3 == 0 ? validated(frame, random.someLinks(frame, 2)) : Links();
            for (const Calculus calculus : plainCalculi) {
                auto expected = oracleProofs(frame.sequent(), calculus);
                std::erase_if(expected, [&](const Links& proof) { return !std::ranges::includes(proof, given); });
                several += expected.size() > 2 ? 1 : 0;
                Pruner pruner(frame, calculus);
                for (auto proofs :
                     {drained(pruner.ranking(given, Budget())), drained(Ranking(frame, calculus, nullptr, given)),
                      drainedByBounds(frame, calculus, given)}) {
                    QVERIFY2(std::ranges::is_sorted(weightsOf(frame, proofs)),
                             caseOf(text, calculus, given).c_str());
                    std::ranges::sort(proofs);
                    QVERIFY2(std::ranges::equal(proofs, expected), caseOf(text, calculus, given).c_str());
                }
            }
        }
        QVERIFY(several > 100);
    }

    void classicalProofsAreRankedWithoutAForest() {
        Dice dice(42);
        for (int round = 0; round < 60; ++round) {
            const Calculus calculus = classicalCalculi.at(round % 3);
            const std::string text =
                randomClassical(dice,
                                {.links = round % 2 == 0 ? 2 : 3, .calculus = calculus, .units = round % 2 == 0})
                    .sequent;
            const Frame frame = classicalFrame(text);
            std::vector<Links> proofs = drained(Ranking(frame, calculus, nullptr, {}));
            QVERIFY2(std::ranges::is_sorted(weightsOf(frame, proofs)), text.c_str());
            std::ranges::sort(proofs);
            QVERIFY2(std::ranges::equal(proofs, classicalOracle(frame.sequent(), calculus)), text.c_str());
        }
    }

    void theBestOfVeryManyComeWithoutTheRest() {
        const Frame chain = frameOf(attachmentChain(40));
        Pruner pruner(chain, Calculus::L);
        QCOMPARE(weightsOf(chain, drained(pruner.ranking({}, Budget()), 20)),
                 weightsOf(chain, drained(Ranking(chain, Calculus::L, nullptr, {}), 20)));
        // In LP they cannot be packed. The clause weighs 5, and each phrase that attaches low adds 1 + 3.
        QCOMPARE(weightsOf(chain, drained(Pruner(chain, Calculus::LP).ranking({}, Budget()), 1)),
                 std::vector<long long>{5 + 4 * 40});
    }

    void numbersProofsInThatOrder() {
        const Frame frame = frameOf(attachmentChain(5));
        Pruner pruner(frame, Calculus::L);
        Budget budget;
        Links ninth;
        pruner.list({}, 8, 1, budget, [&](const Proof& proof) { ninth = proof.links(); }, Order::Lightest);
        QCOMPARE(ninth, drained(pruner.ranking({}, budget))[8]);
        QVERIFY(pruner.indexOf({}, ninth, budget, Order::Lightest) == Count(8));
    }
};

TEST_SUITE(RankingTest);

} // namespace ranking_test

#include "ranking_test.moc"
