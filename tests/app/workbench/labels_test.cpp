#include "tests/app/workbench/driver.h"
#include "tests/support/process.h"
#include "views/derivation_view.h"

namespace labels_test {

using namespace lambent;
using namespace lambent::test;

class LabelsTest : public QObject {
    Q_OBJECT
    Home home_;

private slots:
    void linkingByHandIsPrunedByTheLabels() {
        Driver user({SOURCE_DIR "/samples/discontinuity.tlg"});
        user.enter("john rings mary up");
        VERIFY_CONTAINS(user.text("Explanation"), "phone(m, j)");
        user.press("Ctrl+R");
        user.clickAtoms({1, 4});
        QVERIFY(user.links().empty());
        VERIFY_CONTAINS(user.text("Explanation"), "needs mary = john");
        user.press("Esc");
        user.clickAtoms({1, 2});
        QCOMPARE(user.links(), Links({{1, 2}}));

        const Document saved = readDocument(writeDocument(user.tab().document().content()));
        QCOMPARE(saved, user.tab().document().content());
    }

    void resolutionIsPlayedAndListed() {
        Driver user;
        user.enter(R"(john : n, likes : (n\s)/n, mary : n => john likes mary : s)");
        QCOMPARE(user.tab().document().content().calculus, Calculus::Multimodal);
        user.press("Ctrl+6 F10");
        VERIFY_CONTAINS(user.text("Sentence of the step"), "b = john and a = mary");
        user.press("F12 Ctrl+Shift+A");
        QVERIFY(user.analysis().proof);
        user.press("Ctrl+7 Ctrl+Alt+4");
        QCOMPARE(user.tab().findChild<DerivationView*>()->figure().plates.size(), 9U);
    }

    void aCalculusThatCannotTakeTheSequentIsRefused() {
        Driver user;
        user.enter(R"(a, a>b => b)");
        user.press("Alt+1");
        QCOMPARE(user.tab().document().content().calculus, Calculus::Multimodal);
        VERIFY_CONTAINS(user.text("Note"), "L has no modes");
    }
};

TEST_SUITE(LabelsTest);

} // namespace labels_test

#include "labels_test.moc"
