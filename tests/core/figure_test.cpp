#include "core/engines/moot/proof_search.h"
#include "core/figure/logic_text.h"
#include "core/figure/matrix_figure.h"
#include "core/figure/net_figure.h"
#include "core/prover/pruner.h"
#include "tests/support/checks.h"
#include "tests/support/figures.h"

#include <future>
#include <set>

namespace figure_test {

using namespace lambent;
using namespace lambent::test;

namespace {

Figure drawn(const Frame& frame, const Links& links) {
    return netFigure(frame, layOutFrame(frame, Calculus::NL, {}, roughWidth), links, false, {}, roughWidth);
}

} // namespace

class FigureTest : public QObject {
    Q_OBJECT

private slots:
    void planarNetsHaveNoCrossingAndNoOverlap() {
        RandomSequents random(5, true);
        int proofs = 0;
        for (int i = 0; i < 400; ++i) {
            const std::string text = random.next(12);
            const Frame frame = frameOf(text);
            Budget budget;
            const auto proof = ProofSearch(frame, Calculus::LStar).next(budget);
            proofs += proof ? 1 : 0;
            const Figure figure = drawn(frame, proof ? proof->links() : Links());
            QVERIFY2(crossingsIn(figure) == 0, text.c_str());
            QVERIFY2(overlapIn(figure).empty(), (text + ": " + overlapIn(figure)).c_str());
        }
        QVERIFY(proofs > 100);
    }

    void parLinksAreDottedAndAtomsShareALine() {
        const Frame frame = frameOf(R"(a*b, s/(np\s) => c)");
        const Figure figure = drawn(frame, {});
        QCOMPARE(std::ranges::count(figure.strokes, Pen::Par, &Stroke::pen), 4);
        QCOMPARE(std::ranges::count(figure.strokes, Pen::Tensor, &Stroke::pen), 2);
        for (AtomId atom = 1; atom <= frame.atomCount(); ++atom)
            QCOMPARE(figure.boundsOf(Tag::atom(atom)).centre().y, 0.0);
        COMPARE_TEXT(toString(atomText(frame, 4)), "s⁺₄");
    }

    void linksThatOnlyCrossTheirNeighboursNeedTwoLevels() {
        QCOMPARE(levelsOf({{1, 4}, {3, 6}, {5, 8}, {7, 10}, {2, 9}}, 10), (std::vector{1, 2, 1, 2, 3}));
    }

    void aVariableDiffersFromAWordOfItsName() {
        const Term term = Term::abstraction("x", Term::application(Term::constant("w1"), Term::variable("x")));
        COMPARE_TEXT(toString(termText(term, {"x"})), "λx′. x x′");
    }

    void findsWhatIsPointedAt() {
        const Figure figure = drawn(frameOf(R"(np, np\s => s)"), {{1, 2}});
        QCOMPARE(figure.tagAt(figure.boundsOf(Tag::atom(3)).centre(), 5), Tag::atom(3));
        QCOMPARE(figure.tagAt(figure.boundsOf(Tag::link({1, 2})).north() - Point{0, 3}, 5), Tag::link({1, 2}));
        QCOMPARE(figure.tagAt({-500, 0}, 5), Tag());
    }

    void graphvizMayBeCalledFromSeveralThreads() {
        const Frame frame = frameOf(attachmentChain(3));
        const Graph graph = essentialGraph(frame, {{1, 2}}, {}, roughWidth);
        std::array<Figure, 4> figures;
        {
            std::vector<std::future<void>> threads; // each is waited for at the end of the block
            threads.reserve(figures.size());
            for (Figure& figure : figures)
                threads.push_back(std::async(std::launch::async, [&] { figure = layOut(graph); }));
        }
        for (const Figure& figure : figures) {
            QCOMPARE(figure.strokes.size(), graph.edges.size());
            COMPARE_TEXT(overlapIn(figure), "");
            for (std::size_t i = 0; i < graph.edges.size(); ++i)
                QVERIFY(
                    figure.labels[graph.edges[i].to].box().grown(6, 6).contains(figure.strokes[i].points.back()));
        }
    }

    void aWindowOnTheMatricesDrawsOnlyItsCells() {
        const Frame frame = frameOf(attachmentChain(40));
        Budget budget;
        const Pruned pruned = Pruner(frame, Calculus::L).prune({}, Pruning::Exact, budget);
        const MatrixLayout layout(frame, pruned, 300, roughWidth);
        const Figure whole = layout.figure();
        QVERIFY(layout.figure({}, Box{200, 200, 500, 500}).labels.size() * 5 < whole.labels.size());
        pruned.matrices.forEachCell([&](Link cell) {
            if (cell.low % 17 == 0)
                QCOMPARE(whole.tagAt(layout.boxOf(cell).centre(), 0), Tag::cell(cell));
        });
    }

    void eachStateHasASignOfItsOwn() {
        std::set<std::string_view> signs;
        for (int state = 0; state <= static_cast<int>(CellState::Open); ++state)
            QVERIFY(signs.insert(signOf(static_cast<CellState>(state))).second);
        COMPARE_TEXT(toString(briefCount(12'999)), "12k");
        QCOMPARE(briefCount(340'000'000'000).front(), (Run{Face::Symbol, "3·10", "", "11"}));
    }
};

TEST_SUITE(FigureTest);

} // namespace figure_test

#include "figure_test.moc"
