#include "core/api/lambent/parsing.h"
#include "core/api/lambent/reading.h"
#include "core/figure/caption_text.h"
#include "core/figure/cut_figure.h"
#include "core/logic/normalise.h"
#include "core/logic/parse_term.h"
#include "core/net/cut/lexical_nets.h"
#include "core/net/sequentialise.h"
#include "core/proof/reading.h"
#include "core/session/cutting.h"
#include "core/session/editing.h"
#include "core/support/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/classical.h"
#include "tests/support/exports.h"
#include "tests/support/figures.h"

namespace cut_test {

using namespace lambent;
using namespace lambent::test;

namespace {

/// With one of its proofs; nothing if it has none.
std::optional<Session> provedAtRandom(const std::string& text, Calculus calculus, Dice& dice) {
    const Session session = sessionOfSequent(text, calculus);
    Budget budget;
    std::vector<Links> proofs;
    session.prove({.limit = 30}, budget, [&](const Proof& proof) { proofs.push_back(proof.links()); });
    return proofs.empty() ? std::nullopt
                          : std::optional(session.with(withLinks(session, proofs[dice.below(proofs.size())])));
}

/// A state of a reduction as a sequent of its own, in which each cut is a tensor.
bool isCorrect(const Reduction& state) {
    const Frame& frame = state.net().frame();
    std::vector<AtomId> numbers(static_cast<std::size_t>(frame.atomCount()) + 1);
    AtomId next = 0;
    const auto written = [&](NodeId node) {
        for (AtomId atom = frame[node].atoms.first; atom <= frame[node].atoms.last; ++atom)
            numbers[atom] = ++next;
        return "(" + toString(frame.sequent(), node) + ")";
    };
    std::string text = "|- bot";
    for (const NodeId root : frame.roots())
        text += state.isGone(root) ? "" : ", " + written(root);
    for (const Cut cut : state.cuts()) {
        text += ", " + written(cut.left);
        text += " * " + written(cut.right);
    }
    Links links = state.links();
    for (Link& link : links)
        link = Link::between(numbers[link.low], numbers[link.high]);
    const Calculus calculus = hasMix(state.net().calculus()) ? Calculus::MLLMix : Calculus::MLL;
    return std::holds_alternative<Proof>(certify(classicalFrame(text), calculus, links));
}

std::string normalText(const Term& term, const std::vector<Term>& words) {
    return toString(normalised(term, words).value()).value();
}

std::vector<Term> constantsOf(const std::vector<std::string>& names) {
    std::vector<Term> constants;
    constants.reserve(names.size());
    for (const std::string& name : names)
        constants.push_back(Term::constant(name));
    return constants;
}

} // namespace

class CutTest : public QObject {
    Q_OBJECT

private slots:
    void everyOrderGivesTheSameCorrectNet() {
        Dice dice(1);
        for (int round = 0; round < 240; ++round) {
            const Calculus calculus = classicalCalculi.at(round % 3);
            const std::string text = randomClassical(dice, {4, 1, calculus, round % 4 == 0}).sequent;
            const Session left = provedAtRandom(text, calculus, dice).value();
            const std::string formula = toString(left.frame().sequent(), left.frame().goal());
            const Session right =
                provedAtRandom(std::string(formula).append(" |- (").append(formula).append(") * (a0 | a0^)"),
                               calculus, dice)
                    .value();
            const Document document = documentOfCut(left, right);
            QCOMPARE(readDocument(writeDocument(document)), document);
            const CutNet net(document.cuts.value(), calculus);
            for (int order = 0; order < 3; ++order) {
                Reduction state(net);
                while (!state.cuts().empty()) {
                    state.reduce(dice.below(state.cuts().size()));
                    QVERIFY2(isCorrect(state), text.c_str());
                }
                QVERIFY2(state.result() == document.links, text.c_str());
            }
        }
    }

    /// The λ-calculus is the independent witness: no step changes what the term normalises to.
    void aStepOnTheNetIsABetaStep() {
        Dice dice(2);
        RandomSequents sequents(2, true);
        int cut = 0;
        for (int round = 0; round < 300; ++round) {
            const Calculus calculus = std::array{Calculus::L, Calculus::LStar, Calculus::LP}.at(round % 3);
            const std::optional<Session> left = provedAtRandom(sequents.next(4), calculus, dice);
            if (!left)
                continue;
            const std::string goal = "(" + toString(left->frame().sequent(), left->frame().goal()) + ")";
            const Session right =
                provedAtRandom(joined({"c/", goal, ", ", goal, " => c"}, ""), calculus, dice).value();
            const Session result(documentOfCut(*left, right));
            const CutNet net(result.document().cuts.value(), calculus);
            std::vector<std::string> names = net.frame().sequent().words;
            const std::vector<Term> words = constantsOf(names);
            std::erase(names, "cut");
            const std::string expected =
                normalText(termOf(vouchFor(result.frame(), calculus, result.links())), constantsOf(names));
            Reduction state(net);
            for (++cut; !state.cuts().empty(); state.reduce(dice.below(state.cuts().size())))
                COMPARE_TEXT(normalText(state.term(), words), expected);
            COMPARE_TEXT(normalText(state.term(), words), expected);
        }
        QVERIFY(cut > 100);
    }

    void whatDoesNotFitIsRefused() {
        Dice dice(3);
        const auto refusal = [&](const char* left, const char* right, Calculus calculus,
                                 std::optional<int> at = {}) {
            return std::string(refusalOf([&] {
                                   documentOfCut(provedAtRandom(left, calculus, dice).value(),
                                                 provedAtRandom(right, calculus, dice).value(), at);
                               }).what());
        };
        VERIFY_CONTAINS(refusal("a => a", "b => b", Calculus::L), "no input a");
        VERIFY_CONTAINS(refusal("a => a", "b/a, a => b", Calculus::L, 1), "Formula 2 would fit");
        VERIFY_CONTAINS(refusal("a => a", "a => a", Calculus::L, 2), "no number 2");
        VERIFY_CONTAINS(refusal("a => a", "a => a", Calculus::NL), "not for NL");
        VERIFY_CONTAINS(refusal("a * b |- a * b", "|- a^ | b^, a * b", Calculus::MLL),
                        "needs b^ | a^, the negation of a * b");
        const Session bare = sessionOfSequent("a => a");
        VERIFY_CONTAINS(refusalOf([&] { documentOfCut(bare, bare); }).what(), "Only proofs can be cut");
    }

    void aStoredNetWithCutsOpensWhole() {
        std::string text = readTextFile(SOURCE_DIR "/tests/data/format-2-cuts.lambent");
        const Document document = readDocument(text);
        QCOMPARE(document.cuts.value().steps, (std::vector{1, 2}));
        COMPARE_TEXT(writeDocument(document), text);
        const auto refusalWith = [&](const std::string& old, const std::string& other) {
            return std::string(refusalOf([&] {
                                   readDocument(std::string(text).replace(text.find(old), old.size(), other));
                               }).what());
        };
        VERIFY_CONTAINS(refusalWith(R"("steps": [1,2])", R"("steps": [1,3])"), "not there");
        VERIFY_CONTAINS(refusalWith("[[1,4],[2,3]]", "[[1,4]]"), "must be their result");
        VERIFY_CONTAINS(refusalWith(R"("at":1)", R"("at":2)"), "Formula 2");
    }

    void aMeaningArisesFromLinearTerms() {
        const SharedGrammar grammar = grammarInFile(SOURCE_DIR "/samples/english.tlg");
        for (const char* sentence : {"Someone does not smile today.", "The logician thinks everyone loves Ada."}) {
            const Session unparsed = sessionOfSentence(grammar, sentence);
            Budget budget;
            const Readings readings = readingsOf(unparsed, latticeOf(unparsed), {.limit = 10}, budget);
            QVERIFY(!readings.parse.readings.empty());
            for (const Reading& reading : readings.parse.readings) {
                const Session parsed = unparsed.with(
                    withReading(unparsed.document(), readings.lattice(), reading.path, reading.proof.links()));
                const Document document = documentOfMeaning(parsed);
                QCOMPARE(readDocument(writeDocument(document)), document);
                const CutNet net(document.cuts.value(), Calculus::LP);
                Reduction state(net);
                state.finish();
                COMPARE_TEXT(normalText(state.term(), constantsOf(net.frame().sequent().words)),
                             toString(meaningOf(parsed.frame().sequent(), reading.proof).value()).value());
            }
        }
    }

    void aTermThatIsNotLinearStaysAWord() {
        Sequent sequent = parseSequent(R"(np, (np\s)/np, ((np\s)/np)\(np\s), (np\s)\(np\s) => s)");
        sequent.words = {"Ada", "loves", "herself", "today"};
        sequent.meanings = {"ada", R"(\x y. love y x)", R"(\R x. R x x)", R"(\P x. P)"};
        const Frame frame(sequent);
        Budget budget;
        Links links;
        prove(frame, Calculus::L, {.limit = 1}, budget, [&](const Proof& proof) { links = proof.links(); });
        const MeaningCuts meaning = cutsOfMeaning(frame, Calculus::L, links);
        QCOMPARE(meaning.whole, (std::vector<std::string>{"herself", "today"}));
        QCOMPARE(meaning.cuts.parts.size(), 1);
        COMPARE_TEXT(meaning.cuts.parts[0].sequent, R"((s/np)/np => (np\s)/np)");
    }

    void theConclusionsStayWhereTheyAre() {
        const Document document = readDocument(readTextFile(SOURCE_DIR "/samples/18-beta.lambent"));
        const ComposedFigure composed = composedOf(document, {.figure = FigureKind::Reduction, .overlays = true});
        QCOMPARE(composed.slides.size(), 6);
        VERIFY_CONTAINS(textIn(composed.slides[0]), "(λx. x w₁) (λy. w₂ y)");
        for (const Figure& slide : composed.slides) {
            COMPARE_TEXT(overlapIn(slide), "");
            for (const AtomId atom : {1, 8, 9, 10})
                QCOMPARE(slide.boundsOf(Tag::atom(atom)), composed.slides.back().boundsOf(Tag::atom(atom)));
        }
        QVERIFY(composed.slides.back().boundsOf(Tag::atom(5)).empty());
    }

    void theAtomsOfACaptionAreInItalics() {
        const std::string sentence =
            "A cut of (a ⊗ b^⊥) ⅋ c, np\\s or “and/or” leaves a link from c^⊥₁₂ to c₃ (1–2).";
        const Text text = captionText(sentence);
        std::string italics;
        for (const Run& run : text)
            italics += run.face == Face::Italic ? run.text + run.sup + run.sub + " " : "";
        COMPARE_TEXT(italics, "a b⊥ c np s c⊥12 c3 ");
        COMPARE_TEXT(toString(text), sentence);
    }

    void aNetThatIsALittleTooWideIsOnlyALittleTightened() {
        const Document document = readDocument(readTextFile(SOURCE_DIR "/samples/17-cut.lambent"));
        const CutNet net(document.cuts.value(), document.calculus);
        const double room = 0.95 * CutPainter(net, {}, {}, roughWidth).extent().width();
        const double width = CutPainter(net, {}, room, roughWidth).extent().width();
        QVERIFY2(width <= room && width > 0.85 * room, qPrintable(QString::number(width / room)));
    }

    void aCutMovesIntoItsHeirs() {
        const Document document = readDocument(readTextFile(SOURCE_DIR "/samples/17-cut.lambent"));
        const CutNet net(document.cuts.value(), document.calculus);
        const CutPainter painter(net, {}, {}, roughWidth);
        Reduction state(net);
        const Figure before = painter.figure(state);
        const Box old = before.boundsOf(CutPainter::tagOf(state.cuts()[0]));
        const Heirs heirs = CutPainter::heirsOf(state, 0);
        state.reduce(0);
        const Tag inner = CutPainter::tagOf(state.cuts()[1]);
        const double last = painter.figure(state).boundsOf(inner).bottom;
        const double halfway = between(before, painter.figure(state), 0.5, heirs).boundsOf(inner).bottom;
        QVERIFY(last < old.bottom && std::abs(halfway - (last + old.bottom) / 2) < 1);
    }
};

TEST_SUITE(CutTest);

} // namespace cut_test

#include "cut_test.moc"
