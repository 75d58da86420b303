#include "app/workbench/learn/samples.h"
#include "core/net/sequentialise.h"
#include "core/session/files.h"
#include "tests/app/workbench/driver.h"
#include "views/proof_list.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QTreeWidget>
#include <set>

namespace linking_test {

using namespace lambent;
using namespace lambent::test;

namespace {

const QString scopes = R"(s/(np\s), (np\s)/np, (s/np)\s => s)";
const Links wideSubject{{1, 10}, {2, 9}, {3, 4}, {5, 8}, {6, 7}};
const Links wideObject{{1, 8}, {2, 5}, {3, 4}, {6, 7}, {9, 10}};

QString factorial(int functions) {
    return qt(repeated("a -o a, ", functions) + "a => a");
}

} // namespace

class LinkingTest : public QObject {
    Q_OBJECT
    Home home_;

private slots:
    void anAtomLightsUpItsPartnersWithTheirCounts() {
        Driver user({scopes});
        VERIFY_CONTAINS(user.text("Status"), "2 proofs");
        user.clickAtoms({1});
        QCOMPARE(user.net().marks().partners, (std::map<AtomId, Text>{{8, symbols("1")}, {10, symbols("1")}}));
        user.clickAtoms({8});
        QCOMPARE(user.links(), (Links{{1, 8}}));
        VERIFY_CONTAINS(user.text("Status"), "1 proof remains");
    }

    void linksByClickDragAndCellAndRemovesByClick() {
        Driver user({scopes});
        user.clickAtoms({3, 4});
        user.drag(7, 6);
        user.click(user.matrices(), Tag::cell({1, 10}));
        QCOMPARE(user.links(), (Links{{1, 10}, {3, 4}, {6, 7}}));
        user.click(user.net(), Tag::link({1, 10}));
        user.click(user.matrices(), Tag::cell({3, 4}));
        QCOMPARE(user.links(), (Links{{6, 7}}));
        user.press("Ctrl+Z Ctrl+Z");
        QCOMPARE(user.links(), (Links{{1, 10}, {3, 4}, {6, 7}}));
        user.press("Ctrl+Shift+Z");
        QCOMPARE(user.links(), (Links{{3, 4}, {6, 7}}));
    }

    void noGestureMakesAnExcludedLink() {
        Driver user({scopes});
        user.clickAtoms({1, 2});
        VERIFY_CONTAINS(user.text("Explanation"), "is a cycle");
        user.press("Esc");
        user.drag(1, 2);
        user.click(user.matrices(), Tag::cell({1, 2}));
        user.press("Return");
        QCOMPARE(user.links(), Links());
    }

    void aDoubleClickActsOnce() {
        Driver user({scopes});
        QTest::mouseDClick(
            user.window().windowHandle(), Qt::LeftButton, {},
            user.matrices().viewport()->mapTo(&user.window(), Driver::placeOf(user.matrices(), Tag::cell({3, 4}))));
        user.settle();
        QCOMPARE(user.links(), (Links{{3, 4}}));
    }

    void bothViewsShowTheReasonOfAnExcludedCell() {
        Driver user({scopes});
        user.hover(user.matrices(), Tag::cell({8, 9}));
        VERIFY_CONTAINS(user.text("Explanation"), "s₈ → s₉ → s₈");
        QCOMPARE(user.net().marks().blame->path.size(), 2UL);
        user.clickAtoms({1});
        user.hover(user.net(), Tag::atom(2));
        COMPARE_TEXT(toString(user.matrices().marks().cell.value()), "1–2");
        user.hover(user.net(), Tag::atom(3));
        VERIFY_CONTAINS(user.text("Explanation"), "their names differ");
    }

    void theKeyboardDoesItAll() {
        Driver user({scopes});
        user.press("Right Return Right Right Return");
        QCOMPARE(user.links(), (Links{{1, 10}}));
        user.press("3 Space Left Space");
        QCOMPARE(user.links(), (Links{{1, 10}, {3, 4}}));
        user.press("Home Del");
        QCOMPARE(user.links(), (Links{{3, 4}}));
        user.press("Return Shift+Right");
        VERIFY_CONTAINS(user.text("Explanation"), "ruled out");
        user.press("Esc Shift+F6 Right Right Return");
        QCOMPARE(user.links(), (Links{{1, 8}, {3, 4}}));
    }

    void theReasonForARefusalStaysWhenTheMouseLeaves() {
        Driver user({scopes});
        user.clickAtoms({1, 2});
        user.hover(user.net(), Tag::atom(3));
        QVERIFY(!user.text("Explanation").contains("ruled out. "));
        QEvent leave(QEvent::Leave);
        QCoreApplication::sendEvent(user.net().viewport(), &leave);
        user.settle();
        VERIFY_CONTAINS(user.text("Explanation"), "is ruled out. ");
        QVERIFY(user.net().marks().blame);
        user.press("Esc");
        QVERIFY(!user.net().marks().blame);
    }

    void commandsWalkThroughTheProofs() {
        Driver user({scopes});
        user.press("Ctrl+F");
        QCOMPARE(user.links(), (Links{{3, 4}, {6, 7}}));
        user.press("Ctrl+Return");
        const Links first = user.links();
        user.press("Alt+Right");
        QCOMPARE((std::set{first, user.links()}), (std::set{wideSubject, wideObject}));
        user.press("Alt+Left");
        QCOMPARE(user.links(), first);
        user.press("Ctrl+Z");
        QCOMPARE(user.links(), (Links{{3, 4}, {6, 7}}));
        user.press("Ctrl+R");
        for (int i = 0; i < 5; ++i)
            user.press("Ctrl+H Return");
        VERIFY_CONTAINS(user.text("Status"), "is a proof");
    }

    void aProofOfTheListShowsItsNetAndTerm() {
        Driver user({R"(np, (np\s)/np, np => s)"});
        user.press("Ctrl+5");
        auto* rows = user.find<QTreeWidget>("Proofs");
        QTest::mouseClick(rows->viewport(), Qt::LeftButton, {},
                          rows->visualItemRect(rows->topLevelItem(0)).center());
        user.settle();
        QCOMPARE(user.links(), (Links{{1, 2}, {3, 6}, {4, 5}}));
        VERIFY_CONTAINS(user.text("Explanation"), "w₂ w₃ w₁");
        user.press("Ctrl+T");
        QCOMPARE(QApplication::clipboard()->text(), "w2 w3 w1");
    }

    void theListTurnsPagesAndWrapsAround() {
        Driver user({qt(attachmentChain(12))});
        user.press("Ctrl+Return Alt+Left");
        const ProofPage& page = user.tab().findChild<ProofList*>()->page();
        COMPARE_TEXT(page.first.toString(), "208000");
        QCOMPARE(page.entries.size(), 12UL);
        QCOMPARE(page.entries.back().links, user.links());
    }

    void withPruningOffAStudentSeesWhatBroke() {
        Driver user({scopes});
        user.press("Alt+9");
        user.clickAtoms({1, 2});
        QCOMPARE(user.links(), (Links{{1, 2}}));
        VERIFY_CONTAINS(user.text("Status"), "No proof remains");
        VERIFY_CONTAINS(user.text("Explanation"), "is a cycle");
        user.press("Ctrl+D");
        QVERIFY(!user.net().marks().switching->cycle.empty());
        user.press("Ctrl+H Del");
        QCOMPARE(user.links(), Links());
    }

    void badInputIsPointedAtAndLosesNothing() {
        Driver user({scopes});
        user.clickAtoms({3, 4});
        user.enter(R"(np, np\ => s)");
        VERIFY_CONTAINS(user.text("Note"), "Column 9");
        QCOMPARE(user.find<QLineEdit>("Sequent")->selectionStart(), 8);
        QCOMPARE(user.links(), (Links{{3, 4}}));
        user.enter(R"(np\s, np, np => s)");
        VERIFY_CONTAINS(user.text("Explanation"), "1 positive np, 2 negative");
        user.enter("a, a -o b => b");
        QCOMPARE(user.tab().document().content().calculus, Calculus::LP);
        user.press("Ctrl+Z Ctrl+Z");
        QCOMPARE(user.find<QLineEdit>("Sequent")->text(), scopes);
        QCOMPARE(user.links(), (Links{{3, 4}}));
    }

    void linkingWorksInBothEssentialLayouts() {
        Driver user({scopes});
        user.press("Ctrl+2");
        user.clickAtoms({3, 4});
        user.press("Ctrl+3");
        user.clickAtoms({6, 7});
        QCOMPARE(user.links(), (Links{{3, 4}, {6, 7}}));
        const Figure& graph = user.net().figure();
        QVERIFY(graph.boundsOf(Tag::atom(6)).left >
                graph.boundsOf(Tag::atom(7)).right); // the arrow runs from 7 to 6
    }

    void clicksFasterThanTheEngineAreJudgedInTurn() {
        Driver user({scopes});
        for (const Link cell : {Link{1, 8}, {2, 9}, {2, 5}}) // the second is open only until the first is made
            QTest::mouseClick(user.matrices().viewport(), Qt::LeftButton, {},
                              Driver::placeOf(user.matrices(), Tag::cell(cell)));
        user.settle();
        QCOMPARE(user.links(), (Links{{1, 8}, {2, 5}}));
    }

    void aLongSearchCanBeStoppedAndLeavesNothingStale() {
        Driver user({QString::fromStdString(quantifiers(30))}, false);
        QTRY_VERIFY_WITH_TIMEOUT(user.analysis().verdict == Verdict::Derivable, 20'000);
        QVERIFY(user.tab().working());
        user.press("Ctrl+.");
        VERIFY_CONTAINS(user.text("Status"), "stopped");
        user.press("Ctrl+,", false);
        QVERIFY(user.tab().working());
        user.tab().document().setDraft("a => a");
        user.tab().enterDraft();
        user.settle();
        VERIFY_CONTAINS(user.text("Status"), "1 proof");
    }

    void aProofFarDownAnEndlessListLeavesTheListWorking() {
        Driver user({factorial(40)}, false);
        Links reversed{{2, 82}, {79, 81}};
        for (AtomId atom = 1; atom < 79; atom += 2)
            reversed.push_back({atom, atom + 3});
        user.tab().document().setLinks(reversed, {});
        user.settle();
        VERIFY_CONTAINS(user.text("Status"), "is a proof");
        QCOMPARE(user.tab().findChild<ProofList*>()->page().entries.size(), ProofPage::size);
    }

    void aSequentTooLargeForMatricesIsStillProved() {
        Driver user({qt("a" + repeated(R"(, a\a)", 2100) + " => a")});
        VERIFY_CONTAINS(user.text("Status"), "1 proof");
        user.press("Ctrl+Return");
        VERIFY_CONTAINS(user.text("Status"), "is a proof");
    }

    void takingOfferedLinksAtRandomEndsInAProof() {
        RandomSequents random(11, true);
        for (const Document& sample : samples()) {
            if (sample.grammar)
                continue;
            Driver user({qt(sample.sequent)});
            user.tab().document().setCalculus(sample.calculus);
            user.settle();
            const Frame& frame = user.analysis().frame();
            if (user.analysis().verdict != Verdict::Derivable || frame.atomCount() > 30)
                continue;
            for (AtomId atom = 1; atom <= frame.atomCount(); ++atom) {
                user.clickAtoms({atom});
                if (const auto offers = user.net().marks().partners; !offers.empty())
                    user.clickAtoms(
                        {std::next(offers.begin(), random.below(static_cast<int>(offers.size())))->first});
            }
            QVERIFY2(std::holds_alternative<Proof>(certify(frame, sample.calculus, user.links())),
                     sample.title.c_str());
        }
    }

    void zoomsAndFits() {
        Driver user({qt(attachmentChain(15))});
        const double readable = user.net().scale();
        user.press("Ctrl+=");
        QVERIFY(user.net().scale() > readable);
        user.press("Ctrl+0");
        QVERIFY(user.net().visibleBox().width() >= user.net().figure().bounds().width());
    }

    void everyCommandHasAShortcutOfItsOwn() {
        Driver user;
        std::set<QKeySequence> used;
        for (const auto& [name, entry] : user.window().namedActions().all()) {
            const QAction* action = entry.action;
            QVERIFY2(!action->shortcut().toString().isEmpty(), qPrintable(action->text()));
            for (const QKeySequence& keys : action->shortcuts())
                QVERIFY2(used.insert(keys).second, qPrintable(keys.toString()));
        }
    }
};

TEST_SUITE(LinkingTest);

} // namespace linking_test

#include "linking_test.moc"
