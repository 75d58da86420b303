#include "core/engines/moot/proof_search.h"
#include "core/logic/print.h"
#include "core/net/sequentialise.h"
#include "core/prover/explainer.h"
#include "core/prover/hint.h"
#include "core/prover/pruner.h"
#include "core/prover/witnesses.h"
#include "tests/support/checks.h"
#include "tests/support/oracle.h"
#include "tests/support/sentences.h"

namespace pruning_test {

using namespace lambent;
using namespace lambent::test;

namespace {

constexpr auto mootsSequent = R"(s/(np\s), (s/(np\s))\s => s)";

Pruned pruned(const Frame& frame, Calculus calculus, const Links& links, Pruning level = Pruning::Exact) {
    Budget budget;
    return Pruner(frame, calculus).prune(links, level, budget);
}

Reason reasonFor(const std::string& sequent, Calculus calculus, const Links& links, Link cell) {
    const Frame frame = frameOf(sequent);
    Budget budget;
    return Explainer(frame, calculus, links)
        .whyExcluded(cell, pruned(frame, calculus, links).matrices.state(cell), budget);
}

Links with(Links links, Link more) {
    links.push_back(more);
    std::ranges::sort(links);
    links.erase(std::ranges::unique(links).begin(), links.end());
    return links;
}

std::size_t holding(const std::set<Links>& proofs, const Links& links) {
    return std::ranges::count_if(proofs, [&](const Links& proof) { return std::ranges::includes(proof, links); });
}

/// Moot's connectedness test for one cell, done the slow way: take its rivals out, and search afresh.
bool disconnects(const PartialNet& net, bits::Matrix candidates, Link cell) {
    for (const AtomId end : {cell.low, cell.high}) {
        bits::forEach(candidates[end], [&](AtomId rival) {
            if (rival != cell.other(end)) {
                bits::remove(candidates[end], rival);
                bits::remove(candidates[rival], end);
            }
        });
    }
    return findCutOff(net, candidates).has_value();
}

} // namespace

class PruningTest : public QObject {
    Q_OBJECT

private slots:
    void mootsFigureEight() {
        const Pruned result = pruned(frameOf(mootsSequent), Calculus::LP, {{3, 4}}, Pruning::Paper);
        std::string states;
        result.matrices.forEachCell([&](Link cell) {
            if (result.matrices.state(cell) != CellState::Open)
                states += toString(cell) + " " + std::string(nameOf(result.matrices.state(cell))) + ";";
        });
        COMPARE_TEXT(states, "1–2 cyclic;5–8 disconnected;6–7 cyclic;3–4 made;");
        QVERIFY(!result.count);
    }

    void everyCellHasTheOraclesCount() {
        for (const bool products : {false, true}) {
            RandomSequents random(8, products);
            for (int round = 0; round < 1200; ++round) {
                const std::string text = random.next(6);
                const Frame frame = frameOf(text);
                const Calculus calculus = plainCalculi.at(round % 4);
                const Links links = random.someLinks(frame, 2);
                const auto proofs = oracleProofs(frame.sequent(), calculus);
                const Pruned exact = pruned(frame, calculus, links);
                const Pruned paper = pruned(frame, calculus, links, Pruning::Paper);
                Explainer explainer(frame, calculus, links);
                Budget budget;
                bool right = exact.count == holding(proofs, links);
                right = right && (paper.verdict == Verdict::Undecided || paper.verdict == exact.verdict);
                exact.matrices.forEachCell([&](Link cell) {
                    const std::size_t expected = holding(proofs, with(links, cell));
                    const CellState state = exact.matrices.state(cell);
                    right = right && exact.proofs(cell) == expected;
                    right = right && (state == CellState::Made || (state == CellState::Open) == (expected > 0));
                    right = right && (expected == 0 || !isExcluded(paper.matrices.state(cell)));
                    if (isExcluded(state)) {
                        const Reason reason = explainer.whyExcluded(cell, state, budget);
                        right =
                            right && reason.text.ends_with('.') && reason.nodes.size() + reason.links.size() > 0;
                    }
                });
                QVERIFY2(right, caseOf(text, calculus, links).c_str());
            }
        }
    }

    void theConnectednessFilterMatchesItsDefinition() {
        RandomSequents random(9, true);
        int disconnected = 0;
        for (int round = 0; round < 1500; ++round) {
            const std::string text = random.next(round % 50 == 0 ? 45 : 9);
            const Frame frame = frameOf(text);
            const Links links = random.someLinks(frame, 3);
            PartialNet net(frame, round % 4 == 1);
            for (const Link link : links)
                net.link(link);
            Budget budget;
            const bits::Matrix candidates = net.candidates();
            const bits::Matrix kept = connectedCandidates(net, candidates, budget);
            bool right = true;
            for (AtomId atom = 1; atom <= frame.atomCount(); ++atom) {
                bits::forEach(candidates[atom], [&](AtomId other) {
                    right = right && bits::has(kept[atom], other) !=
                                         disconnects(net, candidates, Link::between(atom, other));
                    disconnected += bits::has(kept[atom], other) ? 0 : 1;
                });
            }
            QVERIFY2(right, caseOf(text, Calculus::LP, links).c_str());
        }
        QVERIFY(disconnected > 1000);
    }

    void aSearchForOneProofInLPMissesNone() {
        RandomSequents random(12, true);
        int alike = 0;
        for (int round = 0; round < 250; ++round) {
            const std::string rest = random.next(4);
            const std::string text = R"(a/a, a\a, (a\a)/(a\a) )" + rest;
            const Frame frame = frameOf(text);
            const auto proofs = oracleProofs(frame.sequent(), Calculus::LP);
            const Links given = random.someLinks(frame, 1);
            const Matrices matrices(frame, given);
            std::map<std::array<int, 3>, bool> orbits;
            matrices.forEachCell([&](Link cell) {
                if (matrices.state(cell) != CellState::Open)
                    return;
                Links asked = given;
                asked.push_back(cell);
                std::ranges::sort(asked);
                const bool expected = holding(proofs, asked) > 0;
                Budget budget;
                ProofSearch search(frame, Calculus::LP, asked);
                search.settleForOne(static_cast<unsigned>(round % 3));
                const auto [orbit, fresh] =
                    orbits.emplace(Symmetry(frame).orbitOf(cell, partnersOf(given, frame.atomCount())), expected);
                alike += !fresh && expected ? 1 : 0;
                QVERIFY2(search.next(budget).has_value() == expected && orbit->second == expected,
                         caseOf(text, Calculus::LP, asked).c_str());
            });
        }
        QVERIFY(alike > 200);
    }

    void decidesEveryCellOfALongSentenceInLP() {
        const Frame sentence = frameOf(R"((np\s)/(np\s), )" + RandomSentences(4).sequent(24));
        std::atomic<bool> done = false;
        Budget budget = Budget(1e9, &done).withSteps(100'000'000'000);
        const Pruned pruned =
            Pruner(sentence, Calculus::LP).prune({}, Pruning::Exact, budget, [&](const Pruned& partial) {
                bool all = true;
                partial.matrices.forEachCell(
                    [&](Link cell) { all = all && partial.matrices.state(cell) != CellState::Undecided; });
                done = all;
            });
        QCOMPARE(pruned.matrices.state({1, 4}),
                 CellState::Dead); // the auxiliary's hypothesis cannot be its subject
        QCOMPARE(pruned.matrices.state({2, 3}), CellState::Cyclic);
    }

    void theClosureFollowsLinksAndUndo() {
        RandomSequents random(10, true);
        for (int round = 0; round < 200; ++round) {
            const Frame frame = frameOf(random.next(round % 10 == 0 ? 60 : 10));
            PartialNet net(frame, true);
            for (const Link link : random.someLinks(frame, 12))
                net.link(link);
            net.undoTo(random.below(static_cast<int>(net.links().size()) + 1));
            Walker walker(frame);
            bool right = true;
            Matrices(frame, {}).forEachCell([&](Link cell) {
                if (net.partners()[cell.low] != 0 || net.partners()[cell.high] != 0)
                    return;
                walker.forward(net.partners(), frame.nodeOf(frame.positiveEnd(cell)));
                right = right && net.closesCycle(cell) == walker.reached(frame.nodeOf(frame.negativeEnd(cell)));
                right = right && net.crosses(cell) ==
                                     std::ranges::any_of(net.links(), [&](Link l) { return l.crosses(cell); });
            });
            QVERIFY2(right, toString(frame.sequent()).c_str());
        }
    }

    void namesTheCycle() {
        const Reason reason = reasonFor(mootsSequent, Calculus::LP, {{3, 4}}, {1, 2});
        VERIFY_CONTAINS(reason.text, "s₂ → s₁ → s₂");
        QCOMPARE(reason.path.size(), 2UL);
        QCOMPARE(reason.links, (Links{{1, 2}}));
    }

    void namesTheInputThatIsCutOff() {
        VERIFY_CONTAINS(reasonFor(mootsSequent, Calculus::LP, {{3, 4}}, {5, 8}).text, "The hypothesis np₃ escapes");
        VERIFY_CONTAINS(reasonFor("a/a, a => a", Calculus::LP, {}, {3, 4}).text, "The input a/a is cut off");
    }

    void namesTheCrossedLink() {
        const Reason reason = reasonFor(R"(s/(np\s), (np\s)/np, (s/np)\s => s)", Calculus::L, {{1, 8}}, {2, 9});
        QCOMPARE(reason.links, (Links{{2, 9}, {1, 8}}));
    }

    void namesTheEmptyStretch() {
        const Reason reason = reasonFor("(n/n)/(n/n), n/n, n => n", Calculus::L, {}, {3, 4});
        QCOMPARE(reason.kind, Reason::Kind::EmptyAntecedent);
        QCOMPARE(reason.stretch, (Span{3, 4}));
    }

    void namesTheAtomWithoutAPartner() {
        const Reason reason = reasonFor(R"(np, (np\s)/np, np => s)", Calculus::L, {}, {2, 5});
        VERIFY_CONTAINS(reason.text, "np₄ is left without a partner");
    }

    void saysWhyASequentFails() {
        const auto why = [](const std::string& sequent, Calculus calculus) {
            const Frame frame = frameOf(sequent);
            Budget budget;
            return Explainer(frame, calculus, {}).whyNoProof(budget).text;
        };
        VERIFY_CONTAINS(why(R"(np, (np\s)/np => s)", Calculus::L), "2 positive np, 1 negative");
        VERIFY_CONTAINS(why(R"(NP, S\NP => S)", Calculus::L), "They would in CCG's notation");
        QVERIFY(!qt(why(R"(np, (np\s)/np => s)", Calculus::L)).contains("notation"));
        VERIFY_CONTAINS(why(R"(np\s, np => s)", Calculus::L), "unless links cross");
        VERIFY_CONTAINS(why("=> a/a", Calculus::L), "empty antecedent");
        VERIFY_CONTAINS(why("a/b, b/c => a/c", Calculus::NL), "hypothesis c₅ ends up inside a bracket");
        VERIFY_CONTAINS(why(R"((np, (np\s)/np), np => s)", Calculus::NL), R"(group (np₁, (np\s)/np))");
        VERIFY_CONTAINS(why("a/b, b/a, s => s", Calculus::LP), "cut off");
    }

    void outOfBudgetItDecidesWhatItCanAndNothingWrongly() {
        const Frame frame = frameOf(attachmentChain(4));
        const Pruned whole = pruned(frame, Calculus::LP, {});
        int undecided = 0;
        int witnessed = 0;
        for (const int steps : {0, 2'000, 20'000, 200'000, 2'000'000}) {
            Budget budget = Budget().withSteps(steps).withMemory(4000);
            const Pruned part = Pruner(frame, Calculus::LP).prune({}, Pruning::Exact, budget);
            bool right = part.verdict != Verdict::Underivable && part.count.has_value() == part.stopped.empty();
            part.matrices.forEachCell([&](Link cell) {
                const CellState state = part.matrices.state(cell);
                undecided += state == CellState::Undecided ? 1 : 0;
                witnessed += state == CellState::Open && !part.count ? 1 : 0;
                right = right && (state == CellState::Undecided ||
                                  isExcluded(state) == isExcluded(whole.matrices.state(cell)));
            });
            QVERIFY(right);
        }
        QVERIFY(undecided > 0 && witnessed > 0);
    }

    void listsAndNumbersProofsAlike() {
        for (const std::string& text :
             {attachmentChain(5), "(np*(np\\s))/np, np" + repeated(", (np\\np)/np, np", 5) + " => s"}) {
            const Frame frame = frameOf(text);
            Pruner pruner(frame, Calculus::L);
            Budget budget;
            std::vector<Links> listed;
            pruner.list({}, 30, 100, budget, [&](const Proof& proof) { listed.push_back(proof.links()); });
            QCOMPARE(listed.size(), 12UL);
            for (std::size_t i = 0; i < listed.size(); ++i)
                QVERIFY(pruner.indexOf({}, listed[i], budget) == 30 + i);
        }
    }

    void forcedLinksAreThoseOfEveryProof() {
        QCOMPARE(pruned(frameOf(mootsSequent), Calculus::LP, {}).forced(), (Links{{3, 4}}));
    }

    void hintsLeadToAProofAndOutOfAMistake() {
        const Frame frame = frameOf(attachmentChain(4));
        Pruner pruner(frame, Calculus::L);
        Budget budget;
        Links links;
        while (const auto hint = suggestLink(frame, pruner.prune(links, Pruning::Exact, budget))) {
            links.push_back(hint->link);
            links = validated(frame, links);
        }
        QVERIFY(std::holds_alternative<Proof>(certify(frame, Calculus::L, links)));

        const Frame moot = frameOf(mootsSequent);
        Pruner other(moot, Calculus::LP);
        COMPARE_TEXT(toString(suggestRemoval(moot, other, {{3, 4}, {5, 8}}, budget).link), "5–8");
    }

    void refusesLinksThatAreNone() {
        const auto refusal = [](const Links& links) {
            return std::string(refusalOf([&] { validated(frameOf(mootsSequent), links); }).what());
        };
        VERIFY_CONTAINS(refusal({{1, 99}}), "numbered 1 to 8");
        VERIFY_CONTAINS(refusal({{1, 3}}), "different names");
        VERIFY_CONTAINS(refusal({{1, 5}}), "both negative");
        VERIFY_CONTAINS(refusal({{1, 6}, {1, 8}}), "already linked");
        VERIFY_CONTAINS(refusalOf([] { Matrices(frameOf(repeated("a/a, ", 2500) + "a => a"), {}); }).what(),
                        "4,000,000");
    }
};

TEST_SUITE(PruningTest);

} // namespace pruning_test

#include "pruning_test.moc"
