#include "core/figure/drs_figure.h"
#include "core/figure/meaning_text.h"
#include "core/import/files.h"
#include "core/import/formats.h"
#include "core/import/grail_tags.h"
#include "core/lexicon/meanings.h"
#include "core/logic/drs.h"
#include "core/logic/normalise.h"
#include "core/logic/parse_term.h"
#include "core/rules/examples.h"
#include "core/support/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/figures.h"

namespace drs_test {

using namespace lambent;
using namespace lambent::test;

namespace {

const std::string french = SOURCE_DIR "/samples/formats/small_french.pl";

std::string reduced(const std::string& text, MeaningStyle style = MeaningStyle::Logic) {
    return toString(withDrssReduced(normalised(parseTerm(text)).value()), style);
}

Term meaningIn(const std::string& lexicon, const std::string& sentence) {
    const Grammar grammar = readGrammar(lexicon);
    Budget budget;
    return groupByMeaning(parseLattice(latticeOf(grammar, sentence), grammar.calculus, {}, budget).readings)
        .at(0)
        .meaning.value();
}

} // namespace

class DrsTest : public QObject {
    Q_OBJECT

private slots:
    void aMergeUnitesBothListsAndRenamesNothing() {
        COMPARE_TEXT(reduced("[a | man(a)] + [b | love(a, b), man(a)]"), "[x₁ x₂ | man(x₁), love(x₁, x₂)]");
        COMPARE_TEXT(reduced(R"((\p. [a |] + p(a)) (\y. [| walk(y)]))"), "[x₁ | walk(x₁)]");
        COMPARE_TEXT(reduced("[a |] + ([b |] => [| r(a, b)])"), "[x₁ | [x₂ |] → [| r(x₁, x₂)]]");
        COMPARE_TEXT(reduced("[a |] + rains"), "[x₁ |] + rains");
        COMPARE_TEXT(reduced("merge(a, drs(b, c))"), "merge(a, drs(b, c))");
    }

    void aPresuppositionFloatsUntilItWouldComeUnbound() {
        COMPARE_TEXT(reduced("[| ~presup([k | king(k)], [| bald(k)])]"),
                     "presup([x₁ | king(x₁)], [| ¬[| bald(x₁)]])");
        COMPARE_TEXT(reduced("[| [m | man(m)] => presup([w | wife(w, m)], [| love(m, w)])]"),
                     "[| [x₁ | man(x₁)] → [x₂ | love(x₁, x₂), wife(x₂, x₁)]]");
        COMPARE_TEXT(reduced("[| ~[m | ~presup([w | wife(w, m)], presup([c | car(c, w)], [| red(c)]))]]"),
                     "[| ¬[x₁ x₂ x₃ | ¬[| red(x₃)], wife(x₂, x₁), car(x₃, x₂)]]");
        COMPARE_TEXT(reduced(R"(\y. presup([w | wife(w, y)], [| p(w)]))"), "λx. [x₁ | p(x₁), wife(x₁, x)]");
    }

    void theDonkeySentenceIsTranslated() {
        const Term meaning =
            meaningIn(readTextFile(SOURCE_DIR "/samples/donkey.tlg"), "every farmer who owns a donkey feeds it");
        COMPARE_TEXT(toString(meaning, MeaningStyle::FirstOrder),
                     "∀x₁. ∀x₂. farmer(x₁) ∧ donkey(x₂) ∧ own(x₁, x₂) → ∃x₃. x₃ = ? ∧ feed(x₁, x₃)");
        COMPARE_TEXT(reduced("presup([k | king(k)], [| ~[|]])", MeaningStyle::FirstOrder), "∃x₁. king(x₁) ∧ ¬true");
    }

    void boxesNestAndFitTheirWidth() {
        const Term meaning = meaningIn(readTextFile(SOURCE_DIR "/samples/donkey.tlg"),
                                       "every farmer who admires the king feeds a donkey");
        for (const double width : {900.0, 220.0}) {
            const Figure figure = meaningFigure(meaning, width, roughWidth);
            QCOMPARE(figure.strokes.size(), 4UL);
            QCOMPARE(std::ranges::count(figure.strokes, Pen::Proposed, &Stroke::pen), 1);
            QVERIFY(figure.bounds().width() <= width);
        }
    }

    void aBadBoxIsRefused() {
        VERIFY_CONTAINS(refusalOf([] { parseTerm("[x man(x)]"); }).what(), "after the referents");
        VERIFY_CONTAINS(refusalOf([] { parseTerm("[x | man(x)"); }).what(), "\"]\"");
    }

    void aGrailGrammarKeepsItsPostulatesAndFeatures() {
        const std::string text = readGrammarFile(french).text;
        VERIFY_CONTAINS(text, "@postulate MC: (A*B)*◇C -> (A*◇C)*B");
        VERIFY_CONTAINS(text, R"(np[nom]\s[main,_])");
        QVERIFY(text.find("@omitted") == std::string::npos);
        const Grammar grammar = readGrammar(text);
        QCOMPARE(grammar.examples.size(), 4UL);
        for (Budget budget; const Example& example : grammar.examples)
            QVERIFY2(tryExample(grammar, grammar.calculus, example, budget).outcome ==
                         ExampleResult::Outcome::Passed,
                     example.sentence.c_str());
        COMPARE_TEXT(toString(meaningIn(text, "Il dort"), MeaningStyle::Logic), "[x₁ | x₁ = ?, dormir(x₁)]");
    }

    void aSupertaggedLineGetsItsDrs() {
        const ListOptions options{.grail = std::make_shared<GrailTags>(french)};
        const auto lineWith = [&](const std::string& subject, const std::string& verb) {
            return readSupertags("Le|DET-DET:ART|1|dr(0,np,n)|1 livre|NC-NOM|1|n|1 "
                                 "que|PROREL-PRO:REL|1|dr(0,dl(0,n,n),dr(0,s,dia(1,box(1,np))))|1 " +
                                     subject + "|CLS-PRO:PER|1|np|1 " + verb +
                                     "|1|dr(0,dl(0,np,s),np)|1 ,|PONCT-PUN|1|let|1 dort|V-VER:pres|1|dl(0,np,s)|1 "
                                     "ici|ADV-ADV|1|dl(1,s,s)|1",
                                 options);
        };
        const Item item = lineWith("il", "lisait|V-VER:impf");
        QCOMPARE(item.erased, std::set<std::string>{"punctuation"});
        QCOMPARE(item.document.calculus, Calculus::Modal);
        COMPARE_TEXT(
            toString(meaningIn(item.document.grammar.value(), item.document.sentence), MeaningStyle::Logic),
            "presup([x₁ x₂ | livre(x₁), x₂ = ?, lisait_impf(x₂, x₁)], [| dormir(x₁), ici])");
        QVERIFY(lineWith("il", "a|V-VER:pres").erased.contains("the meaning of a"));
        VERIFY_CONTAINS(refusalOf([] { const GrailTags tags(SOURCE_DIR "/samples/english.tlg"); }).what(),
                        "no Grail grammar");
    }
};

TEST_SUITE(DrsTest);

} // namespace drs_test

#include "drs_test.moc"
