#include "app/workbench/steps/stepper_panel.h"
#include "tests/app/workbench/driver.h"
#include "tests/support/process.h"
#include "views/replay_view.h"

#include <QAbstractButton>
#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QToolBar>
#include <QToolButton>

namespace shell_test {

using namespace lambent;
using namespace lambent::test;

namespace {

const QString realSize = SOURCE_DIR "/samples/14-real-size.lambent";
const QString english = SOURCE_DIR "/samples/english.tlg";

QString panelsOf(Driver& user) {
    QStringList titles;
    for (const QDockWidget* dock : user.tab().findChildren<QDockWidget*>())
        if (dock->isVisible() && dock->geometry().right() >= 0)
            titles << dock->windowTitle();
    titles.sort();
    return titles.join(", ");
}

} // namespace

class ShellTest : public QObject {
    Q_OBJECT
    std::optional<Home> home_;

private slots:
    void init() { home_.emplace(); }

    void theNetGetsMostOfTheWindowUnderItsSentence() {
        Driver user({realSize});
        const QSize net = user.net().parentWidget()->size();
        QVERIFY(2 * net.width() * net.height() > user.window().width() * user.window().height());
        VERIFY_CONTAINS(user.text("Sentence"), "The young linguist who arrived");
        user.press("Ctrl+L");
        VERIFY_CONTAINS(user.find<QLineEdit>("Sequent")->text(), "np/n, n/n, n");
        user.press("Return");
        QVERIFY(user.find<QLineEdit>("Sequent") == nullptr && !user.window().isWindowModified());
    }

    void aPanelThatARememberedLayoutLackedGetsItsRoom() {
        Driver({realSize}).press("F6 Ctrl+Shift+F6");
        Driver user({SOURCE_DIR "/samples/formats/table.csv", "a => □◇a"}, true, true);
        QVERIFY(user.find<QDockWidget>("Panel Rewriting")->width() > 250);
        user.press("Ctrl+PgUp");
        QVERIFY(user.find<QDockWidget>("Panel List")->height() > 150);
    }

    void eachLayoutIsRememberedAsTheUserLeftIt() {
        {
            Driver user({realSize});
            COMPARE_TEXT(panelsOf(user), "Choices, Matrices");
            user.press("F6 Ctrl+Shift+F6 Ctrl+8 Ctrl+F3");
            COMPARE_TEXT(panelsOf(user), "Chart and steps");
            user.press("Ctrl+7 Ctrl+F2");
            COMPARE_TEXT(panelsOf(user), "Load, Matrices");
        }
        Driver user({realSize}, true, true);
        COMPARE_TEXT(panelsOf(user), "Load, Matrices");
        user.press("Ctrl+F3");
        COMPARE_TEXT(panelsOf(user), "Derivation");
        user.press("Ctrl+F2 Ctrl+F5");
        COMPARE_TEXT(panelsOf(user), "Choices, Matrices");
        answerWithFile(english);
        user.press("Ctrl+Alt+O");
        user.enter("Ada admires Grace");
        COMPARE_TEXT(panelsOf(user), "Choices, Grammar, Readings");
    }

    void aCommandIsFoundByItsWords() {
        Driver user({realSize});
        whenDialog([](QWidget& dialog) {
            QTest::keyClicks(dialog.focusWidget(), "proof fin");
            QTest::keyClick(dialog.focusWidget(), Qt::Key_Return);
        });
        user.press("Ctrl+P");
        QVERIFY(user.analysis().proof);
    }

    void tryingSentencesLeavesAGrammarSaved() {
        Driver user({english});
        user.enter("Ada admires Grace");
        user.press("Ctrl+L X");
        QVERIFY(!user.window().isWindowModified());
        user.press("Esc Ctrl+Shift+G Ctrl+Shift+G X");
        QVERIFY(user.window().isWindowModified());
    }

    void aLargeGrammarIsReadWhileTheWindowLives() {
        QByteArray text;
        for (int word = 0; word < 60'000; ++word)
            text += "w" + QByteArray::number(word) + " : (np\\s)/np = \\x y. love x y\n";
        writeFile(home_->file("large.tlg"), text);
        Driver user;
        bool ticked = false;
        QTimer::singleShot(0, [&] { ticked = user.tab().document().session().grammar() == nullptr; });
        user.window().openFile(home_->file("large.tlg"));
        QCOMPARE(user.tab().document().session().grammar()->grammar().entries.size(), 60'000UL);
        user.settle();
        QVERIFY(ticked);
    }

    void quittingOffersToDiscardAll() {
        Driver user({"a => a", "b => b", "c => c"});
        user.press("Ctrl+Return Ctrl+PgUp Ctrl+Return Ctrl+PgUp Ctrl+Return");
        whenDialog([](QWidget& box) {
            for (QAbstractButton* button : dynamic_cast<QMessageBox&>(box).buttons())
                if (button->text() == "Discard &All")
                    button->click();
        });
        QVERIFY(user.window().close());
    }

    void theStepperGoesByStridesAndPointsAtCells() {
        Driver user({realSize});
        user.press("Ctrl+Return Ctrl+F3");
        const auto& stepper = *user.tab().findChild<StepperPanel*>();
        const auto step = [&] { return *stepper.replay()->stepAt(stepper.scene().position); };
        user.press("Shift+F11");
        QCOMPARE(step().outcome, Step::Outcome::Failed);
        user.press("F7 Ctrl+F10 F10 F10");
        VERIFY_CONTAINS(user.text("Sentence of the step"), "completes the cells of width 4");
        user.press("Ctrl+F11 F12 F9");
        QCOMPARE(step().outcome, Step::Outcome::Proved);

        user.press("F12");
        auto& chart = *user.tab().findChild<ReplayView*>();
        const Plate cell = chart.figure().plates.front();
        QTest::mouseMove(user.window().windowHandle(),
                         chart.viewport()->mapTo(&user.window(), chart.pixelOf(cell.box.centre())));
        user.settle();
        QCOMPARE(user.net().marks().lit, stepper.replay()->links({.selected = cell.tag.first}));
        VERIFY_CONTAINS(user.text("Sentence of the step"), "“");
    }

    void noButtonIsClippedAtLargeText() {
        for (const QString& file : {realSize, english, QString(SOURCE_DIR "/samples/formats/table.csv")}) {
            Driver user({file});
            user.window().resize(1366, 740);
            user.press("Ctrl+\\ Ctrl+] Ctrl+] Ctrl+] Ctrl+]");
            for (const char* keys : {"Ctrl+F2", "Ctrl+F3", "Ctrl+7", "Ctrl+F4"}) {
                user.press(keys);
                QCOMPARE(user.window().size(), QSize(1366, 740));
                for (const QToolButton* button : user.window().findChildren<QToolButton*>())
                    if (button->property("flat").toBool() && !button->visibleRegion().isEmpty())
                        QVERIFY2(button->visibleRegion().boundingRect().width() >= button->sizeHint().width() - 8,
                                 qUtf8Printable(file + " " + keys + " " + button->text()));
                QVERIFY(!user.window()
                             .findChild<QToolBar*>()
                             ->findChild<QToolButton*>("qt_toolbar_ext_button")
                             ->isVisible());
            }
            user.press("Ctrl+\\");
        }
    }
};

TEST_SUITE(ShellTest);

} // namespace shell_test

#include "shell_test.moc"
