#include "core/logic/print.h"
#include "core/support/text.h"
#include "tests/support/checks.h"

namespace notation_test {

using namespace lambent;
using namespace lambent::test;

class NotationTest : public QObject {
    Q_OBJECT

private slots:
    void theWordsForModalitiesPointToTheirCalculus() {
        VERIFY_CONTAINS(refusalOf([] { parseSequent("s/(dia box np) => s"); }).what(),
                        "only in the calculus modal");
    }

    void reads_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("printed");
        QTest::newRow("over groups left") << "a/b/c => a" << "(a/b)/c => a";
        QTest::newRow("under groups right") << R"(a\b\c => a)" << R"(a\(b\c) => a)";
        QTest::newRow("under then over") << R"(a\b/c => a)" << R"((a\b)/c => a)";
        QTest::newRow("product is tight") << R"(a•b⊗c\d => a)" << R"(((a*b)*c)\d => a)";
        QTest::newRow("lollipop is loose") << "a ⊸ b -o c/d |- a" << "a -o (b -o (c/d)) => a";
        QTest::newRow("spaces separate") << "a\u00a0(a\\b)\tc ⊢ b" << R"(a, a\b, c => b)";
        QTest::newRow("empty antecedent") << "-> a/a" << "=> a/a";
        QTest::newRow("latex") << R"($a\bullet b, a\backslash c \vdash c$)" << R"(a*b, a\c => c)";
        QTest::newRow("no command") << R"(a\bullets => a)" << R"(a\bullets => a)";
        QTest::newRow("features") << "s[dcl], [a, b] ⇒ s[q][x]" << "s[dcl], (a, b) => s[q][x]";
        QTest::newRow("groups") << "((a b), (c, [d, e])) → a" << "(a, b), (c, (d, e)) => a";
        QTest::newRow("scripts") << "文/名, x_1’ => 文" << "文/名, x_1' => 文";
    }

    void reads() {
        QFETCH(const QString, text);
        QFETCH(const QString, printed);
        COMPARE_TEXT(toString(parseSequent(text.toStdString())), printed);
    }

    void refuses_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<std::size_t>("column");
        QTest::addColumn<QString>("message");
        QTest::newRow("empty") << "  " << 1UL << "empty";
        QTest::newRow("ambiguous") << R"(a/b\c => a)" << 4UL << R"((a/b)\c or a/(b\c))";
        QTest::newRow("unclosed") << R"(a, (np\s => s)" << 4UL << "never closed";
        QTest::newRow("unopened") << "a) => a" << 2UL << "closes no bracket";
        QTest::newRow("mismatched") << "(a, b] => a" << 6UL << "does not match";
        QTest::newRow("no arrow") << "a, b" << 5UL << "arrow";
        QTest::newRow("no goal") << "a =>" << 5UL << "missing after";
        QTest::newRow("two arrows") << "a => b => c" << 8UL << "only one arrow";
        QTest::newRow("two goals") << "a => a, a" << 7UL << "one formula";
        QTest::newRow("two commas") << "a, , b => a" << 4UL << "missing after";
        QTest::newRow("group as operand") << "(a, b)/c => a" << 1UL << "several formulas";
        QTest::newRow("columns are code points") << "名名 & a => a" << 4UL << "\"&\"";
        QTest::newRow("hyphen") << "np-obj => s" << 3UL << "cannot hold";
        QTest::newRow("feature or group") << "a[b/c,c] => s" << 2UL << "feature";
    }

    void refuses() {
        QFETCH(const QString, text);
        QFETCH(const std::size_t, column);
        QFETCH(const QString, message);
        const InputError error = refusalOf([&] { parseSequent(text.toStdString()); });
        VERIFY_CONTAINS(error.what(), message);
        QCOMPARE(error.column(), column);
    }

    void refusesOtherEncodings() {
        QCOMPARE(refusalOf([] { parseSequent("caf\xE9 => a"); }).column(), 4UL);
    }

    void normalisesToNfc() {
        QCOMPARE(parseSequent("e\u0301 => \u00e9").names, std::vector<std::string>{"\u00e9"});
    }

    void readsCcgOrder() {
        Sequent sequent = parseSequent(R"(S\NP/NP, S/A\B => S)", Notation::Ccg);
        COMPARE_TEXT(toString(sequent), R"((S\NP)/NP, (S/A)\B => S)");
        sequent.notation = Notation::Lambek;
        COMPARE_TEXT(toString(sequent), R"((NP\S)/NP, B\(S/A) => S)");
    }

    void lollipopMeansLP() {
        QCOMPARE(parseSequent("a -o b => a").defaultCalculus(), Calculus::LP);
        QCOMPARE(parseSequent("a\\b => a").defaultCalculus(), Calculus::L);
    }

    void keepsToItsLimits() {
        const auto refusal = [](const std::string& antecedent) {
            return std::string(refusalOf([&] { parseSequent(antecedent + " => a"); }).what());
        };
        COMPARE_TEXT(refusal(repeated("(", 1000) + "a" + repeated(")", 1000)), "accepted");
        VERIFY_CONTAINS(refusal(repeated("(", 1001) + "a" + repeated(")", 1001)), "1,000 levels");
        COMPARE_TEXT(refusal("a" + repeated("/a", 1000)), "accepted");
        for (const char* chain : {"/a", "\\a", "*a", " -o a"})
            VERIFY_CONTAINS(refusal("a" + repeated(chain, 1001)), "1,000 levels");
        COMPARE_TEXT(refusal(repeated("a ", 19999)), "accepted");
        VERIFY_CONTAINS(refusal(repeated("a ", 20000)), "20,000 atoms");
    }

    void printedSequentsReadBack() {
        RandomSequents random(1, true);
        for (int round = 0; round < 500; ++round) {
            const Sequent sequent = parseSequent(random.next(9));
            COMPARE_TEXT(toString(parseSequent(toString(sequent, Alphabet::Unicode))), toString(sequent));
        }
    }

    void caretAllowsForWideLetters() { COMPARE_TEXT(caretLines("名 & a", 3), "  名 & a\n     ^\n"); }

    void numbersAtomsAlongTheFrame() {
        const Frame frame = frameOf(R"(s/(np\s), (np\s)/np, np => s)");
        std::string row;
        for (AtomId atom = 1; atom <= frame.atomCount(); ++atom)
            row += frame.label(atom) + (frame.isPositive(atom) ? "+" : "-");
        COMPARE_TEXT(row, "s₁-s₂+np₃-np₄+s₅-np₆+np₇-s₈+");
    }
};

TEST_SUITE(NotationTest);

} // namespace notation_test

#include "notation_test.moc"
