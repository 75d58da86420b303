#include "tests/app/workbench/driver.h"
#include "tests/support/process.h"

#include <QAction>
#include <QComboBox>
#include <QTableView>

namespace workspaces_test {

using namespace lambent;
using namespace lambent::test;

namespace {

bool isEnabled(Driver& user, const std::string& action) {
    return user.window().namedActions()[action]->isEnabled();
}

} // namespace

class WorkspacesTest : public QObject {
    Q_OBJECT

    Home home_;

private slots:
    void everyActionOfTheTableHasOneRowAndAHandler() {
        Driver nets;
        Driver trees({SOURCE_DIR "/samples/unicorn.cfg"});
        Driver cuts({SOURCE_DIR "/samples/17-cut.lambent"});
        std::set<std::string> names;
        for (const MenuRow& menu : menuRows()) {
            for (const ActionRow& row : menu.actions) {
                QVERIFY2(names.insert(row.name).second, row.name.c_str());
                QVERIFY2(nets.window().handles(row.name) || trees.window().handles(row.name) ||
                             cuts.window().handles(row.name),
                         row.name.c_str());
            }
        }
        for (const Calculus calculus : allCalculi)
            QVERIFY(names.contains(actionOf("calculus", calculus)));
    }

    void theActionsOfOneKindAreDisabledInTheOther() {
        Driver user({SOURCE_DIR "/samples/unicorn.cfg", "np, np\\s => s"});
        QVERIFY(isEnabled(user, "links.hint") && isEnabled(user, "calculus.NL") &&
                !isEnabled(user, "panel.compiled"));
        user.press("Ctrl+PgUp");
        QVERIFY(!isEnabled(user, "links.hint") && !isEnabled(user, "calculus.NL") &&
                isEnabled(user, "panel.compiled"));
        QVERIFY(isEnabled(user, "file.export") && isEnabled(user, "edit.copyTerm"));
    }

    void aPanelsActionsWorkOnlyWhileItIsInFront() {
        Driver user;
        QVERIFY(!isEnabled(user, "steps.forward"));
        user.press("Ctrl+6");
        QVERIFY(isEnabled(user, "steps.forward") && !isEnabled(user, "derivation.fitch"));
        user.press("Ctrl+7");
        QVERIFY(!isEnabled(user, "steps.forward") && isEnabled(user, "derivation.fitch"));
    }

    void aListOutlivesAChangeOfKind() {
        writeFile(home_.file("list.txt"), "np, np\\s => s\na/b, b => a\n");
        Driver user({home_.file("list.txt")});
        answerWithFile(SOURCE_DIR "/samples/unicorn.cfg");
        user.press("Ctrl+Alt+O");
        QVERIFY(user.find<QComboBox>("Direction") != nullptr && user.find<QComboBox>("Calculus") == nullptr);
        auto* table = user.find<QTableView>("List");
        QVERIFY(table != nullptr);

        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualRect(table->model()->index(1, 2)).center());
        user.settle();
        COMPARE_TEXT(user.tab().document().content().sequent, "a/b, b => a");
        COMPARE_TEXT(user.text("Status"), "1 proof  ·  0 of 2 links made");
        QVERIFY(table->isVisible() && user.find<QComboBox>("Calculus") != nullptr);
    }

    void theKindCanChangeWhileItsJobsAreRunning() {
        Driver user({"np, np\\s => s"});
        answerWithFile(SOURCE_DIR "/samples/doubling.acsg");
        user.press("Ctrl+Alt+O");
        user.enter("a b b c");
        for (int round = 0; round < 10; ++round)
            user.press("Ctrl+Z Ctrl+Z Ctrl+6 Ctrl+Y Ctrl+Y Ctrl+6", false);
        user.settle();
        COMPARE_TEXT(user.text("Status"), "1 reading");
        QVERIFY(user.tab().findChild<NetView*>() == nullptr);
    }
};

TEST_SUITE(WorkspacesTest);

} // namespace workspaces_test

#include "workspaces_test.moc"
