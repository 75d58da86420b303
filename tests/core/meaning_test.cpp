#include "core/figure/meaning_text.h"
#include "core/lexicon/meanings.h"
#include "core/logic/normalise.h"
#include "core/logic/parse_term.h"
#include "tests/support/checks.h"

namespace meaning_test {

using namespace lambent;
using namespace lambent::test;

namespace {

std::string normal(const std::string& text, MeaningStyle style = MeaningStyle::Plain) {
    const auto term = normalised(parseTerm(text));
    return term ? toString(*term, style) : "stopped";
}

std::string numeral(int value) {
    return R"((\f x. )" + repeated("f (", value) + "x" + repeated(")", value) + ")";
}

} // namespace

class MeaningTest : public QObject {
    Q_OBJECT

private slots:
    void readsTheSugar() {
        COMPARE_TEXT(*toString(parseTerm("~p & q | r -> s -> t")), "implies (or (and (not p) q) r) (implies s t)");
        COMPARE_TEXT(*toString(parseTerm("λP. forall x y. P x y")), R"(\P. forall (\x. forall (\y. P x y)))");
        COMPARE_TEXT(*toString(parseTerm("p ∧ ∃x. q x → r")), R"(and p (exists (\x. implies (q x) r)))");
        COMPARE_TEXT(normal("ισχύει exists x. p x"), normal("ισχύει (exists x. p x)"));
        COMPARE_TEXT(normal("snd <a, fst <b, c>>"), "b");
    }

    void readsAMeaningAsItIsPrinted() {
        for (const char* text :
             {"exists x. unicorn x & find x (mother john)", "see (iota x. king x) <a, fst p> | ~p",
              R"(\P. P (\x. f x x) (forall y. g y -> h) c)", "ιχθύς a", "ισχύει (exists x. p x)"})
            COMPARE_TEXT(*toString(parseTerm(toString(logicText(parseTerm(text))))), *toString(parseTerm(text)));
    }

    void pointsAtAFault() {
        QCOMPARE(refusalOf([] { parseTerm(R"(\x. f (x)"); }).column(), 9UL);
        VERIFY_CONTAINS(refusalOf([] { parseTerm("g f(x, y)"); }).what(), "follows its function");
        VERIFY_CONTAINS(refusalOf([] { parseTerm(repeated("(", 100'000)); }).what(), "too deeply");
        VERIFY_CONTAINS(refusalOf([] { parseTerm(repeated("f ", 100'000)); }).what(), "too deeply");
    }

    void capturesNoVariable() {
        COMPARE_TEXT(normal(R"(\y. (\x y. f y x) y)"), R"(\x y. f y x)");
        COMPARE_TEXT(normal(R"((\p z. f z p) x)"), R"(\y. f y x)");
    }

    void termsThatMeanTheSamePrintTheSame() {
        COMPARE_TEXT(normal(R"(g (\a. f a) (exists p) (\b. h b b))"),
                     normal(R"(g f (exists c. p c) (\d. (\e. h e) d d))"));
    }

    void agreesWithArithmeticOnChurchNumerals() {
        RandomSequents random(51, false);
        for (int round = 0; round < 60; ++round) {
            const int a = random.below(9);
            const int b = random.below(9);
            const int c = random.below(9);
            COMPARE_TEXT(normal(R"((\a b c f x. a (b f) (c f x)) )" + numeral(a) + numeral(b) + numeral(c)),
                         normal(numeral(a * b + c)));
        }
        QCOMPARE(normalised(parseTerm(numeral(11) + numeral(2) + " f x"))->depth(), 2049UL);
    }

    void stopsWhatDoesNotNormaliseAndOnlyThat() {
        COMPARE_TEXT(normal(R"((\x. x x) (\x. x x))"), "stopped");
        COMPARE_TEXT(normal(R"((\x. f (x x)) (\x. f (x x)))"), "stopped");
        COMPARE_TEXT(normal(R"((\x. x x x) (\x. x x x))"), "stopped");
        COMPARE_TEXT(normal(R"((\x. a) ((\x. x x) (\x. x x)))"), "a");
    }

    void printsLogicWithTheBracketsItNeeds() {
        const auto logic = [](const std::string& text) { return normal(text, MeaningStyle::Logic); };
        COMPARE_TEXT(logic("forall x. man x -> exists y. love y x"), "∀x. man(x) → ∃y. love(y, x)");
        COMPARE_TEXT(logic("(exists x. p x) & ~(q | r)"), "(∃x. p(x)) ∧ ¬(q ∨ r)");
        COMPARE_TEXT(logic("(p -> q) -> (~ exists x. r x) & s"), "(p → q) → ¬(∃x. r(x)) ∧ s");
        COMPARE_TEXT(normal("forall x. new_york x", MeaningStyle::Latex), R"(\forall x.\;\mbox{new\_york}(x))");
    }
};

TEST_SUITE(MeaningTest);

} // namespace meaning_test

#include "meaning_test.moc"
