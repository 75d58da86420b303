#include "app/workbench/learn/samples.h"
#include "tests/app/workbench/driver.h"
#include "tests/support/checks.h"
#include "tests/support/classical.h"
#include "tests/support/modal_oracle.h"
#include "tests/support/oracle.h"
#include "tests/support/process.h"
#include "views/gallery.h"
#include "views/glossary.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <algorithm>

namespace learning_test {

using namespace lambent;
using namespace lambent::test;

namespace {

void openExercise(Driver& driver, int index) {
    whenDialog([index](QWidget& dialog) {
        static_cast<Gallery&>(dialog).setCurrent(index);
        static_cast<Gallery&>(dialog).accept();
    });
    driver.press("F3");
}

} // namespace

class LearningTest : public QObject {
    Q_OBJECT

private slots:
    void theTourFollowsWhatTheUserDoes() {
        const Home home;
        Driver driver;
        driver.press("F2");
        VERIFY_CONTAINS(driver.text("Lesson"), "Step 1 of 6");
        driver.clickAtoms({1});
        VERIFY_CONTAINS(driver.text("Lesson"), "Step 2");
        driver.hover(driver.net(), Tag::atom(4));
        VERIFY_CONTAINS(driver.text("Lesson"), "Step 3");
        driver.clickAtoms({2, 3, 6});
        VERIFY_CONTAINS(driver.text("Lesson"), "Step 4");
        driver.clickAtoms({4, 5});
        driver.press("Ctrl+7");
        VERIFY_CONTAINS(driver.text("Lesson"), "Step 6");
        driver.enter(R"(s/(np\s), (np\s)/np, (s/np)\s => s)");
        QVERIFY(driver.tab().document().content().words.empty());
        QVERIFY(driver.find<QLabel>("Lesson") == nullptr);
    }

    void theLaterChaptersCanBeFollowedToTheirEnds() {
        const Home home;
        Driver driver;
        driver.press("F2 Ctrl+Shift+F2");
        VERIFY_CONTAINS(driver.text("Lesson"), "Choices · Step 1 of 3");
        driver.press("F6 3");
        VERIFY_CONTAINS(driver.text("Lesson"), "Step 2 of 3");
        driver.press("1");
        VERIFY_CONTAINS(driver.text("Lesson"), "Step 3 of 3");
        QVERIFY(!driver.tab().isWorthSaving());

        driver.press("Ctrl+Shift+F2 Ctrl+Return");
        VERIFY_CONTAINS(driver.text("Lesson"), "A figure · Step 2 of 3");
        whenDialog([](QWidget& dialog) { dialog.close(); });
        driver.press("Ctrl+E");
        VERIFY_CONTAINS(driver.text("Lesson"), "Step 3 of 3");

        driver.press("Ctrl+Shift+F2");
        QCOMPARE(driver.analysis().verdict, Verdict::Underivable);
        driver.press("Ctrl+Alt+Shift+P");
        VERIFY_CONTAINS(driver.text("Lesson"), "A postulate · Step 2 of 4");
        QTest::keyClicks(driver.find<QLineEdit>("New postulate"), "right-extraction");
        QTest::keyClick(driver.find<QLineEdit>("New postulate"), Qt::Key_Return);
        if (QWidget* completions = QApplication::activePopupWidget())
            completions->close();
        driver.settle();
        VERIFY_CONTAINS(driver.text("Lesson"), "Step 3 of 4");
        driver.press("Ctrl+Return");
        VERIFY_CONTAINS(driver.text("Lesson"), "Step 4 of 4");

        driver.press("Ctrl+Shift+F2 F10");
        VERIFY_CONTAINS(driver.text("Lesson"), "A cut · Step 2 of 3");
        driver.press("F10 F10");
        VERIFY_CONTAINS(driver.text("Lesson"), "Step 3 of 3");
        QVERIFY(!driver.tab().can("steps.forward") && !driver.tab().isWorthSaving());
        QVERIFY(!driver.window().namedActions()["learn.nextChapter"]->isEnabled());
    }

    void theWindowsTermsLeadToTheGlossary() {
        const QString glossary = contentsOf(SOURCE_DIR "/docs/glossary.md");
        for (const GlossaryTerm& term : glossaryTerms())
            VERIFY_CONTAINS(glossary, QString("\n## %1\n").arg(term.heading));
        COMPARE_TEXT(glossaryTermIn("The input n is cut off."), "Disconnected");
        COMPARE_TEXT(glossaryTermIn("s₁–s₂ is ruled out. The path s₁ → s₂ is a cycle."), "Cycle");
        COMPARE_TEXT(glossaryTermIn("The grammar is saved."), "");
        COMPARE_TEXT(glossaryTermIn("np\\s is positive: a par link, drawn dotted."), "Par link");

        const Home home;
        Driver driver;
        const auto entryInView = [&] {
            driver.press("Ctrl+Shift+F1");
            auto* page = driver.find<QTextBrowser>("Page");
            const QString heading = page->cursorForPosition({30, 8}).block().text();
            page->window()->close();
            driver.window().activateWindow();
            driver.settle();
            return heading;
        };
        driver.clickAtoms({1});
        COMPARE_TEXT(entryInView(), "Polarity");
        driver.press("Ctrl+2");
        COMPARE_TEXT(entryInView(), "Essential net");
    }

    void onlyTheFirstRunIsGuided() {
        const Home home;
        COMPARE_TEXT(MainWindow({}, true).tab().document().name(), "Guided tour");
        COMPARE_TEXT(MainWindow({}, true).tab().document().name(), "Someone loves everyone");
    }

    void anExerciseKeepsItsAnswerUntilItIsChecked() {
        const Home home;
        Driver driver;
        openExercise(driver, 1);
        driver.clickAtoms({1, 4});
        COMPARE_TEXT(driver.text("Status"), "1 of 3 links made");
        QVERIFY(!driver.tab().can("links.finish") && !driver.tab().can("panel.proofs") && !driver.analysis().why);
        driver.press("F4");
        VERIFY_CONTAINS(driver.text("Feedback"), "4 atoms have no link yet");
        driver.clickAtoms({2, 5, 3, 6});
        driver.press("F4");
        VERIFY_CONTAINS(driver.text("Feedback"), "This is no proof.");
        QVERIFY(driver.analysis().why);
        driver.press("Ctrl+R Shift+F4");
        VERIFY_CONTAINS(driver.text("Feedback"), "There is a proof");
        driver.clickAtoms({1, 2, 3, 6, 4, 5});
        QVERIFY(!driver.analysis().proof && !wasSolved(exercises()[1]));
        driver.press("F4");
        VERIFY_CONTAINS(driver.text("Feedback"), "Right");
        QVERIFY(driver.tab().can("panel.derivation") && wasSolved(exercises()[1]));

        answerWithFile(home.file("answer.lambent"));
        driver.press("Ctrl+S");
        QCOMPARE(runCli({"check", home.file("answer.lambent"), "--json"}).object()["correct"], true);
        QCOMPARE(runCli({"check", home.file("answer.lambent"), SOURCE_DIR "/tests/data/format-1-exercise.lambent"})
                     .status,
                 1);
        driver.press("Shift+F3");
        COMPARE_TEXT(driver.tab().document().content().title, exercises()[2].title);
        QVERIFY(driver.tab().document().path().isEmpty() && !driver.tab().document().modified());
        driver.press("Shift+F3 Ctrl+PgUp"); // the untouched one goes, and the saved one stays
        COMPARE_TEXT(driver.tab().document().path(), home.file("answer.lambent"));
    }

    void eachExerciseHasJustTheAnswersThatTheOracleGives() {
        QCOMPARE(exercises().size(), 25UL);
        for (const Document& document : exercises()) {
            const Frame frame(sequentOf(document));
            const auto proofs = frame.isClassical() ? classicalOracle(frame.sequent(), document.calculus)
                                : hasPostulates(document.calculus)
                                    ? modalOracleProofs(frame.sequent())
                                    : oracleProofs(frame.sequent(), document.calculus);
            Budget budget;
            const auto right = std::ranges::count_if(proofs, [&](const Links& links) {
                return mark(*document.exercise, frame, document.calculus, links, budget).right;
            });
            QVERIFY2(document.exercise->reading.empty() ? right == std::ssize(proofs)
                                                        : right == 1 && proofs.size() > 1,
                     document.title.c_str());
            QCOMPARE(mark({.claimsNoProof = true}, frame, document.calculus, {}, budget).right, proofs.empty());
        }
    }

    void everySampleHasAPicture() {
        for (const Document& document : samples())
            QVERIFY2(!pictureOf(document, Budget()).labels.empty(), document.title.c_str());
    }

    void theSizeOfTextIsKept() {
        const Home home;
        int usual = 0;
        {
            Driver driver;
            usual = driver.find<QLabel>("Sentence")->fontMetrics().height();
            driver.press("Ctrl+] Ctrl+] Ctrl+] Ctrl+] Ctrl+]");
            QVERIFY(driver.find<QLabel>("Sentence")->fontMetrics().height() > 1.3 * usual);
        }
        Driver driver;
        QVERIFY(driver.find<QLabel>("Sentence")->fontMetrics().height() > 1.3 * usual);
        driver.press("Ctrl+\\");
        QCOMPARE(driver.find<QLabel>("Sentence")->fontMetrics().height(), usual);
    }

    void theManualOpensOnItsFirstPage() {
        const Home home;
        Driver driver;
        driver.press("Shift+F1");
        VERIFY_CONTAINS(driver.find<QTextBrowser>("Page")->toPlainText(), "From a sentence to its proof net");
        QTest::keyClicks(driver.find<QLineEdit>("Find in this page"), "admires");
        COMPARE_TEXT(driver.find<QTextBrowser>("Page")->textCursor().selectedText(), "admires");
    }

    void controlsHaveNamesAndMenusTheirOwnLetters() {
        const Home home;
        Driver driver({SOURCE_DIR "/samples/unicorn.cfg", SOURCE_DIR "/samples/formats/table.csv"});
        for (const QWidget* widget : driver.window().findChildren<QWidget*>()) {
            const bool control =
                widget->focusPolicy() != Qt::NoFocus || qobject_cast<const QAbstractButton*>(widget) != nullptr;
            const QWidget* parent = widget->parentWidget();
            const bool part = parent->inherits("QAbstractScrollArea") || parent->inherits("QLineEdit") ||
                              parent->inherits("QTabBar") || parent->inherits("QMenuBar") ||
                              widget->window() != &driver.window();
            QVERIFY2(!control || part || !widget->accessibleName().isEmpty(), widget->metaObject()->className());
        }
        QWidget* bar = driver.window().menuBar();
        for (const QWidget* menu : bar->findChildren<QWidget*>() + QWidgetList{bar}) {
            QSet<QKeySequence> letters;
            for (const QAction* action : menu->actions()) {
                const QKeySequence letter = QKeySequence::mnemonic(action->text());
                QVERIFY2(letter.isEmpty() || !letters.contains(letter), qPrintable(action->text()));
                letters << letter;
            }
        }
    }
};

TEST_SUITE(LearningTest);

} // namespace learning_test

#include "learning_test.moc"
