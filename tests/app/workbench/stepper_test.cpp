#include "app/workbench/steps/stepper_panel.h"
#include "tests/app/workbench/driver.h"
#include "views/replay_view.h"

#include <QComboBox>
#include <QSlider>

namespace stepper_test {

using namespace lambent;
using namespace lambent::test;

namespace {

const QString whoLovesHim = R"(S/(NP\S), (NP\S)/NP, NP => S)";

ReplayView& chartOf(const Driver& user) {
    return *user.tab().findChild<ReplayView*>();
}

QString sentence(const Driver& user) {
    return user.text("Sentence of the step");
}

} // namespace

class StepperTest : public QObject {
    Q_OBJECT
    Home home_;

private slots:
    void stepsForwardAndBack() {
        Driver user({whoLovesHim});
        user.press("Ctrl+6 F10");
        VERIFY_CONTAINS(sentence(user), "it closes the cycle a → c → a");
        user.press("F11");
        VERIFY_CONTAINS(sentence(user), "Bracketing 3 to 4 connects g to d and gives G₁");
        QCOMPARE(user.net().marks().lit, (Links{{3, 4}}));
        QCOMPARE(user.find<FigureView>("The step at close range")->figure().plates.size(), 2UL);
        user.press("Left");
        VERIFY_CONTAINS(sentence(user), "different names");
    }

    void hidesFailuresAndScrubs() {
        Driver user({whoLovesHim});
        user.press("Ctrl+6 Ctrl+Shift+F");
        auto* slider = user.find<QSlider>("Position");
        QCOMPARE(slider->maximum(), 7);
        slider->setValue(5);
        VERIFY_CONTAINS(sentence(user), "Adjoining G₃ and G₂ over 2 to 7 gives G₅");
    }

    void playsToTheEndWhereTheArcsOfAProofStandOut() {
        Driver user({whoLovesHim});
        user.press("Ctrl+6");
        user.find<QComboBox>("Speed")->setCurrentText("100/s");
        user.press("F5");
        QTRY_COMPARE_WITH_TIMEOUT(user.text("Step"), "Result", 20'000);
        QCOMPARE(std::ranges::count(chartOf(user).figure().strokes, Pen::Strong, &Stroke::pen), 5);
    }

    void adoptsAnArcUnlessItLeadsNowhere() {
        Driver user({whoLovesHim});
        user.clickAtoms({6, 7});
        user.press("Ctrl+6 End");
        user.click(chartOf(user), Tag::item(3));
        QCOMPARE(user.net().marks().lit, (Links{{5, 8}, {6, 7}}));
        user.press("Ctrl+Shift+A");
        QCOMPARE(user.links(), (Links{{6, 7}}));
        VERIFY_CONTAINS(user.text("Explanation"), "not adopted");
        user.press("Down Ctrl+Shift+A");
        QCOMPARE(user.links(), (Links{{2, 5}, {3, 4}, {6, 7}}));
    }

    void outsideTheFragmentItSaysWhyAndPlaysNetSearch() {
        Driver user({whoLovesHim});
        user.press("Ctrl+6 F10 Alt+4");
        VERIFY_CONTAINS(sentence(user), "The chart is for L and L*, not LP.");
        user.press("F10");
        QCOMPARE(user.net().marks().lit.size(), 1UL);
    }

    void aMillionStepsAreDrawnInFewShapes() {
        Driver user({qt(attachmentChain(150))});
        user.press("Ctrl+6 End");
        const auto* stepper = user.tab().findChild<StepperPanel*>();
        QVERIFY2(stepper->replay()->end() > 1'000'000, qPrintable(QString::number(stepper->replay()->end())));
        QVERIFY(stepper->scene().compact);
        QVERIFY(chartOf(user).figure().plates.size() < 20'000);
        user.find<QSlider>("Position")->setValue(900'000);
        VERIFY_CONTAINS(user.text("Step"), "900,000 of");
    }
};

TEST_SUITE(StepperTest);

} // namespace stepper_test

#include "stepper_test.moc"
