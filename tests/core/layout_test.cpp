#include "core/draw/tree_fit.h"
#include "core/engines/replay.h"
#include "core/export/fitting.h"
#include "core/figure/net_figure.h"
#include "core/figure/net_fit.h"
#include "core/prover/replays.h"
#include "core/support/text.h"
#include "tests/support/checks.h"
#include "tests/support/exports.h"
#include "tests/support/figures.h"

#include <QRegularExpression>

namespace layout_test {

using namespace lambent;
using namespace lambent::test;

namespace {

std::string collisionIn(const Figure& figure) {
    return overlapIn(figure) + linkThroughLabelIn(figure);
}

ExportOptions optionsOf(FigureKind figure, std::optional<double> width) {
    return {.figure = figure, .format = Format::Pdf, .width = width};
}

/// For each link, the letters at its stubs.
std::map<Link, std::vector<std::string>> stubsIn(const Figure& figure) {
    std::map<Link, std::vector<std::string>> stubs;
    for (const Label& label : figure.labels)
        if (label.plate.tag.kind == Tag::Kind::Link && label.role == Role::Badge)
            stubs[label.plate.tag.asLink()].push_back(toString(label.text));
    return stubs;
}

Marks randomMarks(const Document& document, std::mt19937& random) {
    const auto below = [&](std::size_t bound) { return static_cast<int>(random() % bound); };
    const Link link = document.links[below(document.links.size())];
    const int word = 1 + below(document.words.size());
    const int other = 1 + below(document.words.size());
    return {{.on = Mark::On::Link, .at = {link.low, link.high}, .bold = true, .label = "a long subject"},
            {.on = Mark::On::Word, .at = {word, word}, .label = "the head", .detail = allDetails.at(below(3))},
            {.on = Mark::On::Subnet, .at = {std::min(word, other), std::max(word, other)}, .label = "a phrase"}};
}

} // namespace

class LayoutTest : public QObject {
    Q_OBJECT

private slots:
    void everyFigureMeetsItsWidthWithoutCollisions_data() {
        QTest::addColumn<int>("kind");
        for (const FigureKind kind : allFigureKinds)
            if (kind != FigureKind::Graph && kind != FigureKind::Tree && kind != FigureKind::Reduction &&
                !has(kind, FigureTrait::Modal))
                QTest::newRow(std::string(nameOf(kind)).c_str()) << static_cast<int>(kind);
    }

    void everyFigureMeetsItsWidthWithoutCollisions() {
        QFETCH(int, kind);
        for (unsigned seed = 0; seed < 12; ++seed) {
            const Document document = randomProof(seed, 6 + static_cast<int>(seed * 3 / 2));
            ExportOptions options = optionsOf(static_cast<FigureKind>(kind), 235 + 75 * (seed % 4));
            options.lettering.strings = seed % 2 == 1;
            options.lettering.terms = seed % 4 == 2;
            const ComposedFigure composed = composedOf(document, options);
            const std::string which = "seed " + std::to_string(seed) + ": ";
            QVERIFY2(typeSizeOf(composed, options) >= 7, (which + joined(composed.warnings, " ")).c_str());
            QVERIFY2(composed.bounds.width() * pointsPerUnit * composed.scale <= *options.width + 1, which.c_str());
            QVERIFY2(collisionIn(composed.slides.back()).empty(),
                     (which + collisionIn(composed.slides.back())).c_str());
        }
    }

    void theModalFiguresMeetTheirWidth() {
        Document document = randomProof(3, 9);
        document.sequent = R"(n, (n\n)/(s/◇□np), np, (np\s)/s, np, (np\s)/np, s\s, n\n, n\n => n)"
                           "; postulate right-extraction; postulate associativity a; off RA";
        document.calculus = Calculus::Modal;
        document.links = {{1, 2}};
        for (const FigureKind kind : {FigureKind::Structure, FigureKind::Postulates}) {
            const ExportOptions options = optionsOf(kind, 230);
            const ComposedFigure composed = composedOf(document, options);
            QVERIFY2(typeSizeOf(composed, options) >= 7, std::string(nameOf(kind)).c_str());
            COMPARE_TEXT(collisionIn(composed.slides.back()), "");
        }
    }

    void theStepsOfEveryEngineMeetTheirWidth() {
        for (const Engine engine : enginesWithReplay()) {
            for (const std::optional<std::size_t> step :
                 {std::optional<std::size_t>(), std::optional<std::size_t>(5)}) {
                Document document = randomProof(3, 9);
                document.sequent = "np/n, n/n, n, (np\\s)/np, np/n, n, (n\\n)/np, np/n, n => s";
                document.links.clear();
                document.calculus = engine == Engine::Nl         ? Calculus::NL
                                    : engine == Engine::Sequents ? Calculus::MLL
                                                                 : Calculus::L;
                if (engine == Engine::Rewriting) {
                    document.sequent =
                        R"(n, (n\n)/(s/◇□np), np, (np\s)/s, np, (np\s)/np, s\s, n\n, n\n => n; postulate right-extraction)";
                    document.calculus = Calculus::Modal;
                }
                ExportOptions options = optionsOf(FigureKind::Steps, 230);
                options.engine = engine;
                options.step = step;
                const ComposedFigure composed = composedOf(document, options);
                QVERIFY2(typeSizeOf(composed, options) >= 7, std::string(nameOf(engine)).c_str());
                COMPARE_TEXT(collisionIn(composed.slides.back()), "");
            }
        }
    }

    void markedNetsHaveNoCollisionAtAnyDetailOrStretch() {
        for (unsigned seed = 0; seed < 150; ++seed) {
            std::mt19937 random(seed);
            Document document = randomProof(seed, 5 + static_cast<int>(seed % 30),
                                            seed % 7 == 0 ? Calculus::Multimodal : Calculus::L);
            document.marks = randomMarks(document, random);
            ExportOptions options = optionsOf(
                std::array{FigureKind::Net, FigureKind::Net, FigureKind::Essential, FigureKind::Dependencies}.at(
                    seed % 4),
                260 + 10 * (seed % 23));
            options.detail = allDetails.at(seed % 3);
            options.stretch = seed % 5 == 0 ? std::optional(document.marks.back().at) : std::nullopt;
            const Figure figure = composedOf(document, options).slides.back();
            QVERIFY2(collisionIn(figure).empty(), (std::to_string(seed) + ": " + collisionIn(figure)).c_str());
        }
    }

    void linksOfAnyShapeCollideWithNothing() {
        RandomSequents random(11, true);
        for (int i = 0; i < 300; ++i) {
            const Frame frame = frameOf(random.next(14));
            const NetLayout layout = NetPlanner(frame, Calculus::NL, {}, roughWidth)
                                         .layOut({.width = 250 + 3 * i, .detail = allDetails.at(i % 2)});
            const Figure figure = drawNet(frame, layout, {random.someLinks(frame, 14)}, roughWidth).figure;
            COMPARE_TEXT(collisionIn(figure), "");
        }
    }

    void aProofInLinesIsPlanarAndEachCutLinkHasOneLetterTwice() {
        for (unsigned seed = 0; seed < 30; ++seed) {
            const Document document = randomProof(seed, 25);
            const Frame frame(sequentOf(document));
            const NetLayout layout = NetPlanner(frame, Calculus::L, {}, roughWidth).layOut({.width = 600});
            const Figure figure = drawNet(frame, layout, {document.links}, roughWidth).figure;
            QVERIFY(layout.lines.size() > 2 && figure.bounds().width() <= 600);
            QCOMPARE(crossingsIn(figure), 0);
            auto stubs = stubsIn(figure);
            std::set<std::string> letters;
            for (const Link link : document.links) {
                const bool cut =
                    layout.placeOf(frame.nodeOf(link.low)).line != layout.placeOf(frame.nodeOf(link.high)).line;
                QCOMPARE(stubs[link].size(), cut ? 2U : 0U);
                QVERIFY(!cut || (stubs[link][0] == stubs[link][1] && letters.insert(stubs[link][0]).second));
            }
        }
    }

    void breaksAreChosenTogetherAndAvoidLinks() {
        const std::vector<Slot> even(5, {30});
        QCOMPARE(planLines(even, 0, 125).lineCount(), 2);
        QVERIFY(planLines(even, 0, 125).starts[1] < 4); // filling the first line would leave one word alone
        QCOMPARE(planLines({{30, 9}, {30, 9}, {30, 9}, {30, 0}, {30}}, 0, 125).starts, (std::vector{0, 4, 5}));
        QCOMPARE(planLines({{300}, {30}}, 0, 125).starts, (std::vector{0, 1, 2}));
        QCOMPARE(planLines(even, 0, std::nullopt).lineCount(), 1);
    }

    void theLayoutTakesUnitsUnaryNodesAndManyConclusions() {
        const auto label = [](const char* text, Role role) { return labelAt(symbols(text), role, {}, roughWidth); };
        std::vector<ShapeNode> nodes;
        std::vector<ShapePart> parts;
        for (int first = 0; first < 30; first += 5) {
            nodes.insert(nodes.end(), {{label("a", Role::Atom)},
                                       {label("◇", Role::Connective), {first}},
                                       {label("⊥", Role::Atom)},
                                       {label("⅋", Role::Connective), {first + 1, first + 2}},
                                       {label("□", Role::Connective), {first + 3}}});
            parts.push_back({.root = first + 4, .formula = label("□(◇a ⅋ ⊥)", Role::Formula)});
        }
        const NetLayout layout = layOutShape(nodes, parts, {.width = 400}, roughWidth);
        QCOMPARE(layout.lines.size(), 2U);
        QCOMPARE(layout.nodes[1].box().centre().x, layout.nodes[0].box().centre().x);
        QVERIFY(layout.nodes[4].box().top > layout.nodes[3].box().bottom);
        COMPARE_TEXT(overlapIn({.labels = {layout.nodes.begin(), layout.nodes.begin() + 15}}), "");
    }

    void foldingKeepsEveryWordAndTheAtomsThatAreLeft() {
        const Document document{.sequent = R"(np/n, n/n, n, (np\s)/np, np/n, n => s)",
                                .links = {{2, 3}, {4, 5}, {8, 9}, {10, 11}},
                                .words = {"the", "old", "man", "saw", "a", "dog"}};
        ExportOptions options = optionsOf(FigureKind::Net, {});
        options.detail = Detail::Folded;
        const Figure figure = composedOf(document, options).slides.back();
        VERIFY_CONTAINS(textIn(figure), "the old man np saw a dog");
        for (AtomId atom = 1; atom <= 12; ++atom)
            QCOMPARE(figure.boundsOf(Tag::atom(atom)).empty(), atom != 1 && atom != 6 && atom != 7 && atom != 12);
    }

    void theRichestDetailThatFitsIsChosen() {
        const Document document = randomProof(4, 25);
        const Frame frame(sequentOf(document));
        const NetPlanner planner(frame, Calculus::L, {}, roughWidth);
        const auto fitted = [&](double height, bool mayFold) {
            return fitNet(planner, {.links = document.links}, {.size = {1000, height}, .mayFold = mayFold});
        };
        QCOMPARE(fitted(1200, true).layout.detail, Detail::Trees);
        QCOMPARE(fitted(270, true).layout.detail, Detail::Compact);
        QCOMPARE(fitted(215, true).layout.detail, Detail::Folded);
        QCOMPARE(fitted(215, false).layout.detail, Detail::Compact);
        QCOMPARE(fitted(20, true).scale * sizeOf(Role::Word), 11.0);
    }

    void withoutAWidthThereIsOneLine() {
        const Figure figure = composedOf(randomProof(1, 30), optionsOf(FigureKind::Net, {})).slides.back();
        QVERIFY(stubsIn(figure).empty());
        QCOMPARE(figure.boundsOf(Tag::atom(50)).centre().y, 0.0);
    }

    void overlaysAddALinkWithBothItsStubsAndMoveNothing() {
        const Document document = randomProof(2, 14);
        ExportOptions options = optionsOf(FigureKind::Net, 260);
        options.overlays = true;
        const ComposedFigure composed = composedOf(document, options);
        QCOMPARE(composed.slides.size(), document.links.size() + 1);
        QVERIFY(stubsIn(composed.slides.front()).empty() && !stubsIn(composed.slides.back()).empty());
        for (const Figure& slide : composed.slides) {
            QCOMPARE(slide.boundsOf(Tag::atom(25)), composed.slides.back().boundsOf(Tag::atom(25)));
            for (const auto& [link, letters] : stubsIn(slide))
                QVERIFY(letters.size() == 2 &&
                        std::ranges::count(slide.strokes, Tag::link(link), &Stroke::tag) >= 2);
        }
    }

    void smallTypeGetsAWarningWhoseAdviceWorks() {
        const Document document = randomProof(5, 20);
        for (const FigureKind kind : {FigureKind::Net, FigureKind::Graph, FigureKind::Chart, FigureKind::Sequent}) {
            const ComposedFigure narrow = composedOf(document, optionsOf(kind, 50));
            const auto advice =
                QRegularExpression("too small.*a width of ([0-9.]+ cm)").match(qt(joined(narrow.warnings, " ")));
            QVERIFY2(advice.hasMatch(), std::string(nameOf(kind)).c_str());
            const ExportOptions advised = optionsOf(kind, lengthIn(advice.captured(1).toStdString()));
            QVERIFY2(typeSizeOf(composedOf(document, advised), advised) >= 7, std::string(nameOf(kind)).c_str());
        }
        VERIFY_CONTAINS(composedOf(document, {.format = Format::Tikz}).warnings.at(0), "Give a width");
    }

    void aSizeOfTypeAndAHeightAreKept() {
        const Document document = randomProof(6, 20);
        ExportOptions options = optionsOf(FigureKind::Net, {});
        options.typeSize = 12;
        options.setWidth("page");
        QCOMPARE(composedOf(document, options).shrinkage(options, Box::far), 1.2);
        options.typeSize.reset();
        options.setWidth("slide");
        const ComposedFigure composed = composedOf(document, options);
        QVERIFY(composed.warnings.empty() &&
                composed.bounds.height() * pointsPerUnit * composed.scale <= *options.height + 1);
        VERIFY_CONTAINS(refusalOf([&] { options.setWidth("poster"); }).what(), "column, text, page");
    }

    void longStringsLoseTheirMiddleAndSequentsHaveAKey() {
        const Document document = randomProof(7, 24);
        ExportOptions options = optionsOf(FigureKind::Natural, 345);
        options.lettering.strings = true;
        const std::string root = toString(composedOf(document, options).trees.front().nodes.back().text);
        QVERIFY2(root.starts_with(document.words.front()) && root.find(" … ") != std::string::npos &&
                     root.ends_with(document.words.back() + " : s"),
                 root.c_str());
        const std::string sequents =
            textIn(composedOf(document, optionsOf(FigureKind::Sequent, 345)).slides.back());
        VERIFY_CONTAINS(sequents, "stands for the formulas");
        for (const std::string& word : document.words)
            VERIFY_CONTAINS(sequents, word);
    }

    void treesMeetTheirWidthAndKeepEveryNode() {
        for (unsigned seed = 0; seed < 60; ++seed) {
            std::mt19937 random(seed);
            Tree tree{.overWords = seed % 2 == 0};
            std::vector<int> open;
            open.reserve(8 + seed);
            for (unsigned word = 0; word < 8 + seed; ++word)
                open.push_back(tree.add(prose("w" + std::to_string(word) + std::string(random() % 7, 'm'))));
            while (open.size() > 1) {
                const auto first = open.begin() + static_cast<std::ptrdiff_t>(random() % (open.size() - 1));
                const auto second = seed % 4 == 0 && open.end() - first > 2 ? first + 2 : first + 1;
                *first = tree.add(prose("N" + std::to_string(tree.nodes.size())), {*first, *second});
                open.erase(second);
            }
            const Figure figure = treesWithin({tree}, 400, roughWidth);
            QVERIFY2(figure.bounds().width() <= 402, std::to_string(seed).c_str());
            COMPARE_TEXT(overlapIn(figure), "");
            const std::string text = textIn(figure);
            for (const Tree::Node& node : tree.nodes)
                VERIFY_CONTAINS(text, toString(node.text) + " ");
        }
    }
};

TEST_SUITE(LayoutTest);

} // namespace layout_test

#include "layout_test.moc"
