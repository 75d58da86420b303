#include "app/workbench/export/export_dialog.h"
#include "tests/app/workbench/driver.h"
#include "tests/support/process.h"
#include "views/proof_list.h"

#include <QApplication>
#include <QClipboard>
#include <QListWidget>
#include <QMenu>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QTreeWidget>

namespace sentences_test {

using namespace lambent;
using namespace lambent::test;

namespace {

const QString english = SOURCE_DIR "/samples/english.tlg";

void typeLine(Driver& user, const QString& line) {
    auto* editor = user.find<QPlainTextEdit>("Grammar");
    editor->setFocus();
    editor->moveCursor(QTextCursor::End);
    QTest::keyClicks(editor, line);
    QTest::keyClick(editor, Qt::Key_Return);
    user.settle();
}

void clickReading(Driver& user, int row) {
    auto* rows = user.find<QTreeWidget>("Readings");
    QTest::mouseClick(rows->viewport(), Qt::LeftButton, {}, rows->visualItemRect(rows->topLevelItem(row)).center());
    user.settle();
}

/// Gives all that the word's chooser offers, and takes the first offer that has some text.
QString choose(Driver& user, int word, const QString& text) {
    user.click(user.net(), {Tag::Kind::Word, word});
    auto* menu = user.find<QMenu>("Entries");
    if (menu == nullptr)
        return "(no chooser)";
    QStringList offers;
    for (const QAction* action : menu->actions())
        offers << action->text();
    menu->setActiveAction(menu->actions().at(offers.indexOf(offers.filter(text).at(0))));
    QTest::keyClick(menu, Qt::Key_Return);
    user.settle();
    return offers.join('\n');
}

} // namespace

class SentencesTest : public QObject {
    Q_OBJECT
    Home home_;

private slots:
    void fromEditingALexiconToExportingAReading() {
        Driver user;
        user.press("Ctrl+N Ctrl+Alt+N");
        typeLine(user, "@example someone loves everyone = 2");
        VERIFY_CONTAINS(user.text("About the grammar"), "1 of 2 examples pass");
        typeLine(user, R"(someone : s/(np\s) = \P. exists x. P x)");
        typeLine(user, R"(everyone : (s/np)\s = \P. forall x. P x)");
        typeLine(user, R"(loves : (np\s/np = love)");
        auto* checks = user.find<QListWidget>("Faults and examples");
        VERIFY_CONTAINS(checks->item(0)->text(), "Line 11");
        QCOMPARE(user.find<QPlainTextEdit>("Grammar")->extraSelections().size(), 2);
        typeLine(user, R"(loves : (np\s)/np = love)");
        VERIFY_CONTAINS(user.text("About the grammar"), "1 fault  ·  2 of 2 examples pass");

        QTest::mouseClick(checks->viewport(), Qt::LeftButton, {}, checks->visualItemRect(checks->item(2)).center());
        user.settle();
        VERIFY_CONTAINS(user.text("Explanation"), "∃x. ∀y. love(y, x)");
        clickReading(user, 1);
        VERIFY_CONTAINS(user.text("Explanation"), "∀x. ∃y. love(x, y)");

        const QString path = home_.file("reading.tex");
        whenDialog([&](QWidget& dialog) {
            QVERIFY(QTest::qWaitFor([&] { return !dynamic_cast<ExportDialog&>(dialog).busy(); }));
            QTimer::singleShot(0, [path] { answerWithFile(path); });
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        user.press("Ctrl+E");
        VERIFY_CONTAINS(contentsOf(path).toStdString(), R"(\forall x.\;\exists y.\;\mbox{love}(x,\;y))");
    }

    void aReadingCanBeRelinkedByHand() {
        Driver user({english});
        QVERIFY(!user.window().isWindowModified());
        user.press("Ctrl+R");
        user.clickAtoms({1, 8});
        user.press("Ctrl+F Ctrl+Alt+6 Ctrl+T");
        QCOMPARE(user.find<QTreeWidget>("Readings")->currentItem()->text(1), "21");
        QCOMPARE(QApplication::clipboard()->text(), R"(forall (\x. exists (\y. love x y)))");
    }

    void aChooserShowsWhatEachEntryLeaves() {
        Driver user({english});
        user.enter("Ada saw the student with the telescope in the park");
        const Document best = user.tab().document().content();
        VERIFY_CONTAINS(choose(user, 4, "using"), "using y (P x)\t2 readings");
        VERIFY_CONTAINS(user.text("About the readings"), "2 readings with the entries that you chose");
        VERIFY_CONTAINS(user.text("Explanation"), "using(");
        VERIFY_CONTAINS(choose(user, 4, "Any entry"), "with y x\t3 readings");
        VERIFY_CONTAINS(user.text("About the readings"), "5 readings");
        choose(user, 1, "saw : n");
        VERIFY_CONTAINS(user.text("About the readings"), "No reading");
        user.press("Ctrl+Z Ctrl+Z Ctrl+Z");
        QCOMPARE(user.tab().document().content(), best);
    }

    void oneBarTakesSentencesAndSequents() {
        Driver user({english});
        user.enter("Ada slepes");
        VERIFY_CONTAINS(user.text("Note"), "\"sleeps\"");
        user.enter(R"(np, np\s => s)");
        QVERIFY(user.tab().document().content().meanings.empty() && user.find<QTreeWidget>("Readings") == nullptr);
        user.press("Ctrl+Z Ctrl+8");
        QCOMPARE(user.find<FigureView>("Processing load")->figure().plates.size(), 4UL);
        user.press("Ctrl+N");
        user.enter("Ada sleeps");
        VERIFY_CONTAINS(user.text("Note"), "open a grammar");
    }

    void aDocumentOpensAfterItsGrammarHasMoved() {
        const QString grammar = home_.file("mine.tlg");
        writeFile(grammar, contentsOf(english));
        Driver user({grammar});
        typeLine(user, "Bo : np");
        user.press("Ctrl+S"); // in the editor, this is the grammar
        QVERIFY(contentsOf(grammar).endsWith("Bo : np\n"));
        user.enter("Bo saw a duck");
        answerWithFile(home_.file("bo.lambent"));
        user.press("Ctrl+S Ctrl+W");
        QVERIFY(QFile::remove(grammar));
        user.window().openFile(home_.file("bo.lambent"));
        user.settle();
        VERIFY_CONTAINS(user.text("Explanation"), "∃x. duck(x) ∧ see(x, Bo)");
        VERIFY_CONTAINS(user.text("About the grammar"), "15 of 15");
    }

    void anEditKeepsTheChosenReadingAndLeavesNoStaleNet() {
        Driver user({english});
        clickReading(user, 1);
        const auto replace = [&](const QString& from, const QString& to) {
            auto* editor = user.find<QPlainTextEdit>("Grammar");
            editor->setPlainText(editor->toPlainText().replace(from, to));
            user.settle();
        };
        replace("tv = love", "tv = (");
        QVERIFY(!user.tab().document().session().net());
        replace("tv = (", "tv = adore");
        VERIFY_CONTAINS(user.text("Explanation"), "∀x. ∃y. adore(x, y)");
    }

    void changesAreNotOverwrittenUnasked() {
        const QString path = home_.file("shared.tlg");
        writeFile(path, "a : s\n");
        Driver user({path});
        typeLine(user, "b : s");
        writeFile(path, "a : s\nc : s\n");
        for (const QString keys : {"Ctrl+S", "Ctrl+Alt+R"}) {
            whenDialog([](QWidget& box) { dynamic_cast<QMessageBox&>(box).reject(); });
            user.press(keys);
            QCOMPARE(contentsOf(path), "a : s\nc : s\n");
            COMPARE_TEXT(user.tab().document().content().grammar.value(), "a : s\nb : s\n");
        }
    }

    void aNewGrammarReplacesNone() {
        const Home home;
        Driver user({SOURCE_DIR "/samples/english.tlg"});
        DocumentTab& first = user.tab();
        const Document before = first.document().content();
        user.press("Ctrl+Alt+N");
        QVERIFY(&user.tab() != &first && user.tab().editingGrammar());
        QCOMPARE(first.document().content(), before);
    }

    void savesTheDocumentThatKeepsTheGrammar() {
        const Home home;
        const QString path = home.file("kept.lambent");
        writeFile(path, QByteArray::fromStdString(writeDocument({.sentence = "a", .grammar = "a : s\n"})));
        Driver user({path});
        typeLine(user, "b : s");
        user.press("Ctrl+S");
        QVERIFY(contentsOf(path).contains("b : s"));
    }

    void undoInTheUntouchedBarIsTheDocuments() {
        Driver user({english});
        user.press("Alt+4 Ctrl+L Ctrl+Z");
        QCOMPARE(user.tab().document().content().calculus, Calculus::L);
    }

    void proofsCanBeRankedAndCellsWeighed() {
        Driver user({R"(s/(np\s), (np\s)/np, (s/np)\s => s)"});
        user.press("Ctrl+Shift+R Ctrl+B");
        QCOMPARE(user.tab().findChild<ProofList*>()->page().entries.at(0).weight, 13);
        const auto& labels = user.matrices().figure().labels;
        COMPARE_TEXT(
            toString(std::ranges::find(labels, Tag::cell({1, 8}), [](const Label& each) { return each.plate.tag; })
                         ->text),
            "7");
    }
};

TEST_SUITE(SentencesTest);

} // namespace sentences_test

#include "sentences_test.moc"
