#include "core/support/text.h"
#include "core/support/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/exports.h"

namespace marks_test {

using namespace lambent;
using namespace lambent::test;

namespace {

const std::string storedPath = SOURCE_DIR "/tests/data/format-2.lambent";

Document stored() {
    return readDocument(readTextFile(storedPath));
}

const Stroke& strokeOf(const Figure& figure, Link link) {
    return *std::ranges::find_if(figure.strokes, [&](const Stroke& stroke) {
        return stroke.tag == Tag::link(link) && stroke.pen != Pen::Halo;
    });
}

} // namespace

class MarksTest : public QObject {
    Q_OBJECT

private slots:
    void marksAreReadAsTheyAreTyped() {
        QVERIFY(stored().marks == (Marks{markIn("Link 4–3 red, dashed: subject"), markIn("word 2 compact bold"),
                                         markIn("subnet 2-3: verb phrase"), markIn("refused 1-2")}));
        QVERIFY(markIn("word 2").bold);
        for (const auto& [text, message] : {std::pair{"3-4", "is written like"},
                                            {"atom 3", "choices are"},
                                            {"link 3-4 pink", "no style \"pink\""},
                                            {"word 2-3", "subnet"},
                                            {"link 1-2 folded", "level of detail"},
                                            {"refused 1-2 red", "no style or label"}})
            VERIFY_CONTAINS(refusalOf([typed = text] { markIn(typed); }).what(), message);
    }

    void versionTwoIsWrittenOnlyForMarks() {
        Document document = stored();
        COMPARE_TEXT(writeDocument(document), readTextFile(storedPath));
        document.marks.clear();
        document.compared.clear();
        VERIFY_CONTAINS(writeDocument(document), "\"version\": 1");
    }

    void aDamagedMarkIsReported() {
        for (const auto& [before, after, message] :
             {std::tuple{"[2,3],\"label", "[2,9],\"label", "the sequent has 3"},
              {"\"at\":[3,4]", "\"at\":[1,4]", "link 1–4"},
              {"\"dashed\"", "\"wavy\"", "\"wavy\""},
              {"\"red\"", "\"pink\"", "no colour"},
              {"[[1,8]", "[[1,80]", "80"}}) {
            const std::string text = qt(readTextFile(storedPath)).replace(before, after).toStdString();
            VERIFY_CONTAINS(refusalOf([&] { readDocument(text); }).what(), message);
        }
    }

    void whatDiffersBetweenTwoProofsStandsOut() {
        Document document = stored();
        document.marks.resize(3);
        const ComposedFigure composed = composedOf(document, {});
        const Figure& figure = composed.slides.back();
        QVERIFY(composed.warnings.empty());
        QCOMPARE(strokeOf(figure, {1, 10}).pen, Pen::Strong);
        QCOMPARE(strokeOf(figure, {1, 8}).pen, Pen::StrongDashed);
        QCOMPARE(strokeOf(figure, {6, 7}).ink, Ink::Muted);
        QCOMPARE(strokeOf(figure, {3, 4}).ink, Ink::Blame);
        for (const char* text : {"subject", "verb phrase", "only the other"})
            VERIFY_CONTAINS(textIn(figure), text);
        QVERIFY(!qt(textIn(composedOf(document, {.marks = false}).slides.back())).contains("subject"));
    }

    void aRefusalIsDrawnWithItsCycleAtEveryDetail() {
        Document document = stored();
        document.links = document.compared = {};
        document.marks = {markIn("refused 1-2")};
        for (const Detail detail : allDetails) {
            const Figure figure = composedOf(document, {.detail = detail}).slides.back();
            VERIFY_CONTAINS(textIn(figure), "is a cycle");
            QVERIFY(std::ranges::count(figure.strokes, Ink::Blame, &Stroke::ink) >= 2);
        }
    }

    void aMarkThatWouldBeUntrueIsLeftOutAndReported() {
        Document document = stored();
        document.links.clear();
        document.marks = {markIn("refused 1-8"), markIn("link 3-4")};
        document.compared = {{1, 2}, {3, 4}, {5, 8}, {6, 7}, {9, 10}};
        const ComposedFigure composed = composedOf(document, {});
        for (const char* why : {"a proof holds that link", "is not made", "no proof in L"})
            VERIFY_CONTAINS(joined(composed.warnings, " "), why);
        QVERIFY(std::ranges::none_of(composed.slides.back().strokes,
                                     [](const Stroke& stroke) { return stroke.radius > 0; }));
    }

    void aStretchHasStubsForItsOutsideLinks() {
        const Document document = stored();
        const Figure figure = composedOf(document, {.stretch = Span{2, 2}, .marks = false}).slides.back();
        const std::string text = textIn(figure);
        QVERIFY(qt(text).contains("loves") && !qt(text).contains("one") && !qt(text).contains("⊢"));
        QCOMPARE(qt(text).count("…"), 3);
        VERIFY_CONTAINS(refusalOf([&] { composedOf(document, {.stretch = Span{2, 4}}); }).what(), "has 3");
    }
};

TEST_SUITE(MarksTest);

} // namespace marks_test

#include "marks_test.moc"
