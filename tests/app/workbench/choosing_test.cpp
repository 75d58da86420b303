#include "core/session/files.h"
#include "tests/app/workbench/driver.h"
#include "tests/support/process.h"
#include "views/choice_list.h"
#include "views/typeset_list.h"

#include <QApplication>
#include <QMenu>
#include <QTreeWidget>

namespace choosing_test {

using namespace lambent;
using namespace lambent::test;

namespace {

const QString attachment = SOURCE_DIR "/samples/07-attachment.lambent";

QString rowsOf(Driver& user, const QString& name = "Choices") {
    QStringList texts;
    if (const auto* list = user.find<ChoiceList>(name))
        for (int row = 0; row < list->count(); ++row)
            texts << list->item(row)->text();
    return texts.join('\n');
}

/// Presses a key in the menu that is open, and returns the menu's texts.
QString answerMenu(Driver& user, Qt::Key key) {
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    if (menu == nullptr)
        return "(no menu)";
    QStringList texts;
    for (const QAction* action : menu->actions())
        texts << action->text();
    QTest::keyClick(menu, key);
    user.settle();
    return texts.join('\n');
}

} // namespace

class ChoosingTest : public QObject {
    Q_OBJECT
    Home home_;

private slots:
    void theAmbiguityShowsBeforeAnyClick() {
        Driver user({attachment});
        QCOMPARE(user.net().marks().implied, (Links{{1, 2}, {3, 18}, {5, 6}, {16, 17}}));
        QCOMPARE(user.net().marks().contested.size(), 10UL);
        user.click(user.net(), Tag::cell({3, 18}));
        QCOMPARE(user.links(), (Links{{3, 18}}));
        user.matrices().revealCell({1, 2});
        QVERIFY(!user.matrices().figure().boundsOf(Tag::cell({1, 2})).empty());
        user.press("Ctrl+Alt+H");
        QVERIFY(user.matrices().figure().boundsOf(Tag::cell({1, 2})).empty());
        for (const char* keys : {"Ctrl+Alt+B", "Ctrl+Alt+B Alt+9"}) {
            user.press(keys);
            QVERIFY(user.net().marks().implied.empty() && user.net().marks().contested.empty());
        }
    }

    void digitsSettleASentenceAndAnyAnswerCanBeTakenBack() {
        Driver user({attachment});
        VERIFY_CONTAINS(rowsOf(user), "What does “in Wales” modify?\nstars [with telescopes on hills], 1\n");
        user.press("F6 Down Down Down");
        QCOMPARE(user.net().marks().lit, (Links{{12, 15}, {13, 14}}));
        user.press("3");
        COMPARE_TEXT(user.text("Status"), "2 proofs remain  ·  1 of 9 links made");
        user.press("1");
        QVERIFY(user.analysis().proof);
        VERIFY_CONTAINS(rowsOf(user), "Settled");

        auto* given = user.find<ChoiceList>("Your answers");
        QTest::mouseClick(given->viewport(), Qt::LeftButton, {}, given->visualItemRect(given->item(0)).center());
        user.settle();
        QCOMPARE(user.links(), (Links{{7, 10}}));
        user.press("Backspace");
        COMPARE_TEXT(user.text("Status"), "5 proofs  ·  0 of 9 links made");
        user.press("Ctrl+Z Ctrl+Z");
        QVERIFY(user.analysis().proof && rowsOf(user, "Your answers").count('\n') == 1);
    }

    void draggingAcrossWordsDemandsAPhraseWhichIsSaved() {
        Driver user({attachment});
        const auto at = [&](const std::string& word) {
            const auto& labels = user.net().figure().labels;
            const auto label =
                std::ranges::find(labels, word, [](const Label& each) { return toString(each.text); });
            return user.net().viewport()->mapTo(&user.window(), user.net().pixelOf(label->box().centre()));
        };
        QTest::mousePress(user.window().windowHandle(), Qt::LeftButton, {}, at("telescopes"));
        QTest::mouseMove(user.window().windowHandle(), at("with"));
        QTest::mouseMove(user.window().windowHandle(), at("stars"));
        QTest::mouseRelease(user.window().windowHandle(), Qt::LeftButton, {}, at("stars"));
        user.settle();
        COMPARE_TEXT(answerMenu(user, Qt::Key_D),
                     "&Demand the phrase “stars with telescopes”\t2 proofs\n&Forbid it\t3 proofs");
        VERIFY_CONTAINS(user.text("Status"), "2 proofs remain");
        user.hover(user.matrices(), Tag::cell({9, 10}));
        VERIFY_CONTAINS(user.text("Explanation"), "breaks up “stars with telescopes”");

        answerWithFile(home_.file("demanded.lambent"));
        user.press("Ctrl+Shift+S");
        QCOMPARE(openFile(home_.file("demanded.lambent").toStdString()).document.constraints,
                 (Constraints{.phrases = {{3, 5}}}));
    }

    void theKeysConstrainTooAndARefusalHasItsReason() {
        Driver user({attachment});
        user.press("5 Ctrl+Shift+H Right Return");
        VERIFY_CONTAINS(answerMenu(user, Qt::Key_D), "“stars with”\tno proof");
        VERIFY_CONTAINS(user.text("Explanation"),
                        "That was not done. Every proof that is left breaks up “stars with”");
        QVERIFY(user.tab().document().content().constraints.empty());

        user.matrices().revealCell({13, 14}); // only the cells in view are drawn
        user.hover(user.matrices(), Tag::cell({13, 14}));
        user.press("Ctrl+Shift+X");
        QCOMPARE(user.analysis().cells->matrices.state({13, 14}), CellState::Forbidden);
        VERIFY_CONTAINS(user.text("Status"), "3 proofs remain");
        user.click(user.matrices(), Tag::cell({13, 14}));
        QCOMPARE(user.links(), Links());
        user.press("Ctrl+Shift+X F6 Down Del");
        VERIFY_CONTAINS(user.text("Status"), "4 proofs remain");
        VERIFY_CONTAINS(rowsOf(user, "Your answers"), "is forbidden");
        user.press("Ctrl+Alt+Shift+X");
        VERIFY_CONTAINS(user.text("Status"), "5 proofs");
    }

    void aProofOfTheListSaysHowItDiffers() {
        Driver user({attachment});
        user.press("F6 3 2 Backspace Ctrl+Return Ctrl+5");
        const auto& rows = *user.find<QTreeWidget>("Proofs");
        COMPARE_TEXT(captionOf(*rows.topLevelItem(0)), "The proof on show");
        VERIFY_CONTAINS(captionOf(*rows.topLevelItem(1)), "“on hills in Wales” modifies ");
    }

    void entriesAreAskedAboutAndReadingsAndProofsNumberAlike() {
        writeFile(
            home_.file("g.tlg"),
            "a : n/n = a\nb : n = b\nc : n\\n = c\nc : n\\n = d\nthe : np/n = the\n@goal np\n@example the a b c\n");
        Driver user({home_.file("g.tlg")});
        VERIFY_CONTAINS(
            rowsOf(user),
            "Which entry does “c” have?\nc : n\\n = c, 2 readings\nc : n\\n = d, 2 readings\nWhat does");
        for (int reading = 0; reading < 4; ++reading) {
            user.press("Ctrl+4");
            auto& readings = *user.find<QTreeWidget>("Readings");
            readings.setCurrentItem(readings.topLevelItem(reading));
            const QString number = readings.currentItem()->text(0);
            user.press("Ctrl+5");
            COMPARE_TEXT(user.find<QTreeWidget>("Proofs")->currentItem()->text(0), number);
        }
        user.press("F6 Down Down Down Down Del Ctrl+4");
        VERIFY_CONTAINS(user.text("About the readings"), "rule out 1 (✕) of 4 readings");
        user.press("Ctrl+Z F6 2");
        COMPARE_TEXT(user.tab().document().content().meanings.back(), "d");
        QVERIFY(!rowsOf(user).contains("Which entry"));
        VERIFY_CONTAINS(rowsOf(user, "Your answers"), "The entry of “c”");
        user.press("1 Ctrl+4");
        VERIFY_CONTAINS(user.text("About the readings"), "rule out 1 (✕) of 2 readings");
        user.press("F6 Backspace Backspace");
        QVERIFY(user.tab().document().content().pins.empty());

        user.enter("the a a");
        VERIFY_CONTAINS(rowsOf(user), "It breaks at “a”, after “the a”.\nThis category would mend it. Click to add "
                                      "it to the grammar, as yet without a meaning:\na, n\n");
        QCOMPARE(std::ranges::count(user.net().marks().bands, WordBand::Kind::Blamed, &WordBand::kind), 1);
        const std::string grammar = user.tab().document().content().grammar.value();
        user.press("F6 1");
        COMPARE_TEXT(user.tab().document().content().grammar.value(), grammar + "a : n\n");
        QCOMPARE(user.analysis().verdict, Verdict::Derivable);
        user.press("Ctrl+Z");
        COMPARE_TEXT(user.tab().document().content().grammar.value(), grammar);
    }

    void aRepairOfASequentKeepsItsWords() {
        const Document broken{.sequent = R"(np, (np\s)/pp, s\s, pp => s)",
                              .words = {"Ada", "talks", "often", "here"}};
        writeFile(home_.file("broken.lambent"), QByteArray::fromStdString(writeDocument(broken)));
        Driver user({home_.file("broken.lambent")});
        user.press("F6 1");
        COMPARE_TEXT(user.tab().document().content().sequent, R"(np, (np\s)/pp, pp/pp, pp => s)");
        QVERIFY(user.tab().document().content().words == broken.words);
        QCOMPARE(user.analysis().verdict, Verdict::Derivable);
        user.press("Ctrl+Z");
        QVERIFY(user.tab().document().content() == broken);
    }
};

TEST_SUITE(ChoosingTest);

} // namespace choosing_test

#include "choosing_test.moc"
