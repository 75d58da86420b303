#include "app/workbench/learn/samples.h"
#include "core/support/text_file.h"
#include "tests/app/workbench/driver.h"
#include "tests/support/exports.h"
#include "views/moving_view.h"

#include <QInputDialog>

namespace criteria_test {

using namespace lambent;
using namespace lambent::test;

namespace {

const QString finding = "What the criterion finds";

MovingView& criterion(Driver& user) {
    return *user.find<MovingView>("Criterion");
}

const std::vector<int>& stepsOf(Driver& user) {
    return user.tab().document().content().cuts.value().steps;
}

} // namespace

class CriteriaTest : public QObject {
    Q_OBJECT
    Home home_;

private slots:
    void aWrongStructureIsShownToFail() {
        Driver user({"|- a * a^, a | a^"});
        QCOMPARE(user.tab().document().content().calculus, Calculus::MLL);
        user.clickAtoms({1, 2});
        QVERIFY(user.links().empty());
        VERIFY_CONTAINS(user.text("Explanation"), "A switching has a cycle through");
        user.press("Esc Alt+9");
        user.clickAtoms({1, 2, 3, 4});
        user.press("Ctrl+Alt+Shift+K");
        VERIFY_CONTAINS(user.text(finding), "The switching L has a cycle");
        user.click(criterion(user), {Tag::Kind::Node, 5});
        VERIFY_CONTAINS(user.text(finding), "The switching R has a cycle");
        user.press("Ctrl+Alt+Shift+T F12");
        VERIFY_CONTAINS(user.text(finding), "It is short");
        user.press("Ctrl+Alt+Shift+D F12");
        VERIFY_CONTAINS(user.text(finding), "has become a loop");
    }

    void theUserPicksASplittingTensor() {
        Driver user({"|- a^, a * b, b^ * c, c^"});
        user.press("Ctrl+Return Ctrl+Alt+Shift+K Ctrl+Alt+Shift+Q");
        user.click(criterion(user), {Tag::Kind::Node, 6});
        VERIFY_CONTAINS(user.text(finding), "The tensor of b<sup>⊥</sup> ⊗ c splits");
        user.press("F10");
        VERIFY_CONTAINS(user.text(finding), "The checker accepts the derivation in MLL");
        user.press("Ctrl+7");
        VERIFY_CONTAINS(textIn(user.find<FigureView>("Derivation")->figure()), "⊢ b, b^⊥");
    }

    void aNetOfUnitsAloneTakesEveryKey() {
        Driver user({"|- 1 * ⊥, 1"});
        QVERIFY(user.analysis().proof);
        user.press("Home Right Return Ctrl+6 Ctrl+7 Ctrl+Alt+Shift+K Ctrl+Alt+Shift+T F12");
        VERIFY_CONTAINS(user.text(finding), "It is long");
        QCOMPARE(std::ranges::count(user.net().figure().strokes, Ink::Purple, &Stroke::ink), 1);
    }

    void oneNetHasTwoViews() {
        Driver user({R"(np, np\s => s)"});
        user.press("Ctrl+Alt+Shift+V");
        VERIFY_CONTAINS(textIn(user.net().figure()), "np ⊗ s^⊥");
        user.clickAtoms({1, 2});
        user.press("Meta+Alt+4");
        QCOMPARE(user.tab().document().content().calculus, Calculus::CyMLL);
        QCOMPARE(user.links(), (Links{{2, 3}}));
    }

    void twoTabsAreCutReducedUndoneAndSaved() {
        Driver user({R"(np => s/(np\s))", R"(s/(np\s), np\s => s)"});
        user.press("Ctrl+Return Ctrl+Alt+Shift+C");
        VERIFY_CONTAINS(user.text("Explanation"), "No tab has a finished net that fits");
        user.press("Ctrl+PgUp Ctrl+Return");
        whenDialog([](QWidget& dialog) { dynamic_cast<QDialog&>(dialog).accept(); });
        user.press("Ctrl+Alt+Shift+C");
        COMPARE_TEXT(user.tab().document().content().sequent, R"(np, np\s => s)");
        QVERIFY(user.tab().document().modified());
        VERIFY_CONTAINS(user.text("The next step"), "β-step");
        user.press("F10");
        VERIFY_CONTAINS(textIn(user.find<FigureView>("Term of the net")->figure()), "(λy. w₂ y) w₁");
        user.click(*user.find<MovingView>("Net with cuts"), Tag::atom(4));
        QCOMPARE(stepsOf(user), (std::vector{1, 2}));
        answerWithFile(home_.file("cut.lambent"));
        user.press("Ctrl+S Ctrl+Z");
        QCOMPARE(stepsOf(user), std::vector{1});
        QCOMPARE(readDocument(readTextFile(home_.file("cut.lambent").toStdString())).cuts.value().steps,
                 (std::vector{1, 2}));
        user.press("F12");
        VERIFY_CONTAINS(user.text("The next step"), "No cut is left");
        user.press("Ctrl+Alt+Shift+E");
        QTRY_VERIFY(!user.tab().document().content().cuts);
        user.settle();
        QVERIFY(user.analysis().proof);
        user.press("Ctrl+Z");
        QCOMPARE(stepsOf(user).size(), 5);
    }

    void anExerciseAsksWhatTheCutsLeave() {
        Driver user({SOURCE_DIR "/samples/exercises/6-3-through-a-cut.lambent"});
        QVERIFY(user.find<MovingView>("Net with cuts") != nullptr);
        Budget budget;
        user.clickAtoms({1, 4, 2, 3});
        VERIFY_CONTAINS(user.tab().document().session().markExercise(budget).text, "not the one");
        user.press("Ctrl+R");
        user.clickAtoms({1, 3, 2, 4});
        QVERIFY(user.tab().document().session().markExercise(budget).right);
    }
};

TEST_SUITE(CriteriaTest);

} // namespace criteria_test

#include "criteria_test.moc"
