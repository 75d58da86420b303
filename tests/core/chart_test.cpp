#include "core/engines/fowler/atg_graph.h"
#include "core/engines/fowler/chart.h"
#include "core/engines/fowler/chart_replay.h"
#include "core/engines/moot/proof_search.h"
#include "core/net/variables.h"
#include "core/prover/prove.h"
#include "core/prover/replays.h"
#include "tests/support/checks.h"
#include "tests/support/figures.h"

#include <set>

namespace chart_test {

using namespace lambent;
using namespace lambent::test;

namespace {

const std::string whoLovesHim = R"(S/(NP\S), (NP\S)/NP, NP => S)";

struct Filled {
    explicit Filled(const std::string& sequent, Calculus calculus = Calculus::LStar)
        : chart(std::make_shared<Chart>(frameOf(sequent), calculus)), forest(chart->fill(budget, &trace)) {}

    std::string story() const {
        std::string text;
        for (std::size_t i = 0; i < trace.size(); ++i)
            text += trace.sentence(i) + "\n";
        return text;
    }

    Budget budget;
    Trace trace;
    std::shared_ptr<Chart> chart;
    Forest forest;
};

/// Such as "a>c c>(d) (d)>e", with a label in brackets.
std::string edgesOf(const Chart& chart, int arc) {
    const AtgGraph atg = atgGraph(chart, arc, {1, 2}, roughWidth);
    const auto name = [&](int node) {
        const std::string text = toString(atg.graph.nodes[node].text);
        return node < std::ssize(atg.vertices) ? text : "(" + text + ")";
    };
    std::string text;
    for (const Graph::Edge& edge : atg.graph.edges)
        text += (text.empty() ? "" : " ") + name(edge.from) + ">" + name(edge.to);
    return text;
}

std::size_t widestEntry(const Chart& chart) {
    std::map<Span, std::size_t> sizes;
    std::size_t most = 0;
    for (const Chart::Arc& arc : chart.arcs())
        most = std::max(most, ++sizes[arc.span]);
    return most;
}

} // namespace

class ChartTest : public QObject {
    Q_OBJECT

private slots:
    void whoLovesHimFillsThePapersSixArcsInOrder() {
        const Filled run(whoLovesHim);
        std::vector<Span> spans;
        for (const Chart::Arc& arc : run.chart->arcs())
            spans.push_back(arc.span);
        QCOMPARE(spans, (std::vector<Span>{{3, 4}, {6, 7}, {2, 5}, {5, 8}, {2, 7}, {1, 8}}));
        QCOMPARE(std::ranges::count(run.chart->arcs(), false, &Chart::Arc::inProof), 1);
        QVERIFY(!run.chart->arcs()[3].inProof);
        COMPARE_TEXT(run.trace.sentence(0), "Bracketing 1 to 2 fails: it closes the cycle a → c → a.");
        VERIFY_CONTAINS(run.story(), "Bracketing 1 to 6 around G₃ fails");
    }

    void theGraphsAreThoseOfThePaper() {
        const Filled run(whoLovesHim);
        QCOMPARE(surfaceVariables(run.chart->frame()),
                 (std::vector<std::string>{"τ", "a", "c", "d", "g", "e", "f", "h", "i"}));
        COMPARE_TEXT(edgesOf(*run.chart, -1), "a>c e>g e>f τ>i c>(d) (d)>d");
        COMPARE_TEXT(edgesOf(*run.chart, 0), "a>c e>f τ>i c>(d) (d)>e");
        COMPARE_TEXT(edgesOf(*run.chart, 2), "a>f τ>i");
    }

    void holdsExactlyTheProofsOfTheNetEngine() {
        RandomSequents random(21, false);
        std::set<std::uint16_t> violations;
        int merges = 0;
        int proofs = 0;
        for (int round = 0; round < 2500; ++round) {
            const std::string text = random.next(4 + round % 9);
            for (const Calculus calculus : {Calculus::L, Calculus::LStar}) {
                Filled run(text, calculus);
                std::set<Links> expected;
                std::map<Link, Count> through;
                ProofSearch search(run.chart->frame(), calculus);
                while (const auto proof = search.next(run.budget)) {
                    expected.insert(proof->links());
                    for (const Link link : proof->links())
                        through[link] += 1;
                }
                const Tally tally(run.forest, {});
                std::multiset<Links> found;
                for (Count index; index < tally.count(); index += 1)
                    found.insert(tally.at(index));
                QVERIFY2(std::ranges::equal(found, expected) && tally.through() == through,
                         caseOf(text, calculus).c_str());

                for (int arc = 0; arc < std::ssize(run.chart->arcs()); ++arc) {
                    const bool held = !Tally(run.forest, run.chart->linksOf(arc)).count().isZero();
                    QVERIFY2(held || !run.chart->arcs()[arc].inProof, caseOf(text, calculus).c_str());
                    if (round % 50 != 0)
                        continue;
                    const Span span = run.chart->arcs()[arc].span;
                    const AtgGraph atg = atgGraph(*run.chart, arc, span, roughWidth);
                    QVERIFY(std::ranges::none_of(atg.vertices, [&](AtomId atom) { return span.contains(atom); }));
                }
                for (std::size_t i = 0; i < run.trace.size(); ++i) {
                    merges += run.trace[i].outcome == Step::Outcome::Merged ? 1 : 0;
                    if (run.trace[i].outcome == Step::Outcome::Failed &&
                        violations.insert(run.trace[i].reason).second)
                        VERIFY_CONTAINS(run.trace.sentence(i), " fails: ");
                }
                proofs += static_cast<int>(expected.size());
            }
        }
        QCOMPARE(violations.size(), 8UL);
        QVERIFY(merges > 100 && proofs > 2000);
    }

    void inLAnEmptyStretchMayBeSeveralBrackets() {

        VERIFY_CONTAINS(Filled(R"(np/n, (n/n)/(n/n), n => np)", Calculus::L).story(),
                        "n/n would be proved from an empty antecedent");
        const std::string twoBrackets = R"(s/((b/(a\b))/a) => s)";
        const Filled refused(twoBrackets, Calculus::L);
        QCOMPARE(refused.forest.root(), Forest::none);
        VERIFY_CONTAINS(refused.story(),
                        R"(over 2 to 5 fails: (b/(a\b))/a would be proved from an empty antecedent)");
        QVERIFY(Filled(twoBrackets).forest.root() != Forest::none);
    }

    void atFixedOrderEntriesDoNotGrow() {
        const Filled longer(attachmentChain(40));
        QCOMPARE(widestEntry(*longer.chart), widestEntry(*Filled(attachmentChain(10)).chart));
        COMPARE_TEXT(Tally(longer.forest, {}).count().toString(), "2622127042276492108820");
        VERIFY_CONTAINS(Filled(attachmentChain(4)).story(), "so the two merge");
    }

    void anExplodingChartIsUndecided() {
        Budget small = Budget().withMemory(1 << 20);
        const Answer answer = prove(frameOf(fowlerU(9)), Calculus::LStar, {Engine::Chart}, small);
        QCOMPARE(answer.verdict, Verdict::Undecided);
        VERIFY_CONTAINS(answer.stopped, "memory");
    }

    void saysWhatIsOutsideItsFragment() {
        Budget budget;
        VERIFY_CONTAINS(
            refusalOf([&] { prove(frameOf("a, b => a*b"), Calculus::L, {Engine::Chart}, budget); }).what(), "a•b");
        VERIFY_CONTAINS(refusalOf([&] { prove(frameOf("a => a"), Calculus::NL, {Engine::Chart}, budget); }).what(),
                        "not NL");
    }

    void everyStepCanBeDrawnWithinItsExtent() {
        for (const Engine engine : {Engine::Chart, Engine::L2, Engine::Clausal, Engine::Net}) {
            Budget budget;
            const auto replay =
                replayOf(engine, frameOf(R"(s/(np\s), (np\s)/np, (s/np)\s => s)"), Calculus::L, budget);
            for (const bool compact : {false, true}) {
                for (std::size_t position = 0; position <= replay->end() && replay->canDraw(compact); ++position) {
                    const Replay::Scene scene{.position = position, .compact = compact};
                    const Figure state = replay->state(scene, roughWidth);
                    const Box room = replay->extent(scene, roughWidth).grown(2, 2);
                    QCOMPARE(room.united(state.bounds()), room);
                    COMPARE_TEXT(overlapIn(state) + overlapIn(replay->detail(scene, roughWidth)), "");
                }
            }
        }
    }

    void aReplayThatWasStoppedIsNotComplete() {
        const Frame frame = frameOf(R"(s/(np\s), (np\s)/np, (s/np)\s => s)");
        for (const Engine engine : {Engine::Chart, Engine::L2, Engine::Clausal, Engine::Net}) {
            Budget ample;
            QVERIFY(replayOf(engine, frame, Calculus::L, ample)->complete());
            Budget scant = ample.withSteps(2);
            QVERIFY2(!replayOf(engine, frame, Calculus::L, scant)->complete(), nameOf(engine).data());
        }
    }
};

TEST_SUITE(ChartTest);

} // namespace chart_test

#include "chart_test.moc"
