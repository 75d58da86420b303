#include "core/engines/strides.h"
#include "core/engines/word_edge.h"
#include "core/figure/matrix_figure.h"
#include "core/prover/replays.h"
#include "core/session/session.h"
#include "core/support/text.h"
#include "tests/support/checks.h"
#include "tests/support/sentences.h"

namespace replay_test {

using namespace lambent;
using namespace lambent::test;

namespace {

double roughWidth(Face /*face*/, std::string_view text) {
    return 0.5 * static_cast<double>(decodeUtf8(text).size());
}

Session longSentence() {
    Document document{.sequent = RandomSentences(25).sequent(25)};
    for (int word = 1; word <= 25; ++word)
        document.words.push_back("word" + std::to_string(word));
    return Session(document);
}

int wordsIn(const Figure& figure) {
    return static_cast<int>(std::ranges::count_if(
        figure.labels, [](const Label& label) { return toString(label.text).starts_with("word"); }));
}

} // namespace

class ReplayTest : public QObject {
    Q_OBJECT

private slots:
    void everyEngineHasAReplay() {
        QCOMPARE(enginesWithReplay().size(), engineRows().size() - 1); // all but auto
        const Frame frame = frameOf(attachmentChain(3));
        for (const Engine engine : {Engine::Focus, Engine::Regions, Engine::Chart, Engine::Net}) {
            Budget budget;
            const auto replay = replayOf(engine, frame, Calculus::L, budget);
            VERIFY_CONTAINS(replay->sentence(replay->end()), "5 proofs");
            for (std::size_t position = 0; position <= replay->end(); ++position)
                QVERIFY(!replay->sentence(position).empty() &&
                        !replay->state({position, -1, replay->prefersCompact()}, roughWidth).labels.empty());
        }
    }

    void theStepsOfAProofMakeItsLinksAndEndInIt() {
        RandomSequents random(26, true);
        int followed = 0;
        for (int round = 0; round < 600; ++round) {
            const std::string text = random.next(6);
            const Frame frame = frameOf(text);
            const Engine engine = round % 2 == 0 ? Engine::Regions : Engine::Chart;
            if (whyNotApplicable(engine, frame, Calculus::LStar))
                continue;
            Budget budget;
            const auto replay = replayOf(engine, frame, Calculus::LStar, budget);
            Pruner(frame, Calculus::LStar).list({}, 0, 20, budget, [&](const Proof& proof) {
                Links made;
                const std::vector<std::uint32_t> steps = replay->stepsOf(proof.links(), budget);
                for (const std::uint32_t position : steps) {
                    const Step& step = *replay->stepAt(position);
                    if (step.action == Step::Action::Bracket)
                        made.push_back({step.span.first, step.span.last});
                    QVERIFY2(replay->describe(step.result).ends_with("It belongs to a proof."), text.c_str());
                }
                std::ranges::sort(made);
                QVERIFY2(made == proof.links() && replay->stepAt(steps.back())->outcome == Step::Outcome::Proved,
                         text.c_str());
                ++followed;
            });
        }
        QVERIFY(followed > 300);
    }

    void aStrideStopsWhereACellOrAWidthIsComplete() {
        for (const Engine engine : {Engine::Chart, Engine::Regions}) {
            Budget budget;
            const auto replay = longSentence().replay(engine, budget);
            std::set<Span> cells;
            for (const std::uint32_t position : stopsOf(*replay, Stride::Success, {}, budget))
                if (const Step* step = replay->stepAt(position))
                    cells.insert(step->span);
            QCOMPARE(stopsOf(*replay, Stride::Cell, {}, budget).size(), cells.size() + 2);
            for (const Stride stride : {Stride::Cell, Stride::Width}) {
                const std::vector<std::uint32_t> stops = stopsOf(*replay, stride, {}, budget);
                QVERIFY(stops.size() > 10 && std::ranges::is_sorted(stops));
                for (const std::uint32_t stop : std::span(stops).subspan(1, stops.size() - 2))
                    for (std::size_t later = stop + 1; later < replay->end(); ++later)
                        if (const Step& step = *replay->stepAt(later); step.outcome != Step::Outcome::Failed)
                            QVERIFY(stride == Stride::Cell ? step.span != replay->stepAt(stop)->span
                                                           : step.span.size() > replay->stepAt(stop)->span.size());
            }
        }
        Budget budget;
        VERIFY_CONTAINS(refusalOf([&] {
                            stopsOf(*longSentence().replay(Engine::Focus, budget), Stride::Cell, {}, budget);
                        }).what(),
                        "chart and regions");
    }

    void theTriangleHasWordsAndMoreDetailAtEachZoom() {
        Budget budget;
        const auto replay = longSentence().replay(Engine::Chart, budget);
        Replay::Scene scene{.position = replay->end(), .compact = true};
        QCOMPARE(wordsIn(replay->state(scene, roughWidth)), 25);
        scene.window = replay->extent(scene, roughWidth);
        scene.scale = 0.4;
        QVERIFY(replay->state(scene, roughWidth).labels.empty());
        const Figure ruler = replay->ruler(scene, roughWidth);
        QCOMPARE(wordsIn(ruler), 25);
        QVERIFY(ruler.bounds().bottom <= rulerHeight);
        for (const Label& label : ruler.labels)
            QCOMPARE(std::ranges::count_if(ruler.labels,
                                           [&](const Label& other) { return other.box().meets(label.box()); }),
                     1);
        scene.scale = 1;
        QVERIFY(!replay->state(scene, roughWidth).labels.empty() &&
                replay->overlay(scene, roughWidth).labels.empty());
        scene.scale = 4;
        QVERIFY(wordsIn(replay->overlay(scene, roughWidth)) > 25);
        VERIFY_CONTAINS(replay->sentence(1), "“word1");
    }

    void theMatricesNameWordsAndCanLeaveOutWhatIsSettled() {
        const Session session = longSentence();
        Budget budget;
        const Pruned exact = session.prune(Pruning::Exact, budget);
        QCOMPARE(wordsIn(MatrixLayout(session.frame(), exact, 500, roughWidth).figure()),
                 session.frame().atomCount() - 1);
        const MatrixLayout unsettled(session.frame(), exact, 500, roughWidth, {.settled = false});
        for (const auto& [link, proofs] : exact.through)
            QCOMPARE(unsettled.boxOf(link).empty(), proofs == exact.count);
    }
};

TEST_SUITE(ReplayTest);

} // namespace replay_test

#include "replay_test.moc"
