#include "app/workbench/lists/list_model.h"
#include "app/workbench/lists/list_saving.h"
#include "tests/app/workbench/driver.h"
#include "tests/support/checks.h"
#include "tests/support/process.h"
#include "tests/support/sequents.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QRegularExpression>
#include <QTableView>

namespace list_test {

using namespace lambent;
using namespace lambent::test;

namespace {

QString sample(const QString& name) {
    return SOURCE_DIR "/samples/formats/" + name;
}

QString columnOf(const QTableView& table, int column) {
    QStringList cells;
    for (int row = 0; row < table.model()->rowCount(); ++row)
        cells << table.model()->index(row, column).data().toString();
    return cells.join(' ');
}

/// Ten sentences, of which the even ones have a single proof, and the others 2, 5, 14, 42 and 132.
QByteArray corpus() {
    std::string text = "id\twords\tsequent\n";
    for (int row = 0; row < 10; ++row) {
        const int phrases = row % 2 == 0 ? row / 2 + 2 : 1;
        text += "s" + std::to_string(row) + "\tAda saw stars" + repeated(" on hills", phrases) + "\t" +
                attachmentChain(phrases) + "\n";
    }
    return QByteArray::fromStdString(text);
}

} // namespace

class ListTest : public QObject {
    Q_OBJECT

private slots:
    void aRowWithOneProofAndSomeOfItsLinksIsSavedAsBegun() {
        const Home home;
        writeFile(home.file("in.tsv"), "sequent\tlinks\nnp, np\\s => s\t1-2\na => a\t\n");
        Driver user({home.file("in.tsv")});
        answerWithFile(home.file("out.tsv"));
        user.press("Ctrl+S");
        QByteArray saved = contentsOf(home.file("out.tsv"));
        VERIFY_CONTAINS(QString(saved), "\tbegun\tL\tnp, np\\s => s\t1-2\t");
        VERIFY_CONTAINS(QString(saved), "\tsettled\tL\ta => a\t1-2\t");

        QVERIFY(isOwnTable(home.file("out.tsv")));
        writeFile(home.file("more.tsv"), saved.replace("\tdocument\n", "\tdocument\tcomment\n"));
        QVERIFY(isOwnTable(home.file("more.tsv")));
        writeFile(home.file("other.tsv"), saved.replace("\tdocument\t", "\tdocumented\t"));
        QVERIFY(!isOwnTable(home.file("other.tsv")));
    }

    void ownColumnsAreShownAndSavedAndAMendedRowIsSettled() {
        const Home home;
        writeFile(home.file("in.tsv"),
                  "words\tsequent\tstate\nAda sleeps\tnp, np/s => s\ttagger erred\nx\ta => a\t\n");
        Driver user({home.file("in.tsv")});
        const auto& table = *user.find<QTableView>("List");
        COMPARE_TEXT(columnOf(table, ListModel::Notes), "tagger erred ");
        user.enter(R"(np, np\s => s)");
        COMPARE_TEXT(columnOf(table, ListModel::Progress), "begun ");
        user.press("F8");
        COMPARE_TEXT(columnOf(table, ListModel::Progress), "settled ");
        answerWithFile(home.file("out.tsv"));
        user.press("Ctrl+S");
        const QString saved = contentsOf(home.file("out.tsv"));
        VERIFY_CONTAINS(saved, "\tdocument\tstate_\n");
        VERIFY_CONTAINS(saved, "\t1-2 3-4\t\ttagger erred\n");
        QCOMPARE(saved.count("\tsettled\t"), 2);
    }

    void aSavedListHasNoFormulasAndReadsBack() {
        const Home home;
        writeFile(home.file("in.tsv"),
                  "id\twords\tsequent\n=1+1\t-ed\t=> a/a\n@x\t''+ 'tis\ta => a\n#4\tso,=2\ta => a\n");
        Driver first({home.file("in.tsv")});
        answerWithFile(home.file("out.tsv"));
        first.window().namedActions()["list.save"]->trigger();
        const QByteArray saved = contentsOf(home.file("out.tsv"));
        QVERIFY2(!QString(saved).contains(QRegularExpression(R"(\t"?[-+=@])")), saved);
        QVERIFY(saved.contains("\t\"so,=2\"\t"));
        Driver second({home.file("out.tsv")});
        const auto& table = *second.find<QTableView>("List");
        COMPARE_TEXT(columnOf(table, 1), "=1+1 @x #4");
        COMPARE_TEXT(columnOf(table, 2), "-ed '+ 'tis so,=2");
        COMPARE_TEXT(second.tab().document().content().sequent, "=> a/a");
    }

    void sortsSearchesAndOpensRows() {
        const Home home;
        Driver driver({sample("table.csv")});
        auto& table = *driver.find<QTableView>("List");
        COMPARE_TEXT(driver.text("About the list"), "4 items: 3 derivable, 1 underivable");
        COMPARE_TEXT(driver.tab().document().content().sequent, "np, np\\s => s");
        driver.press("Down");
        QCOMPARE(driver.tab().document().content().calculus, Calculus::NL);
        QVERIFY(!driver.tab().document().modified());

        table.sortByColumn(ListModel::Proofs, Qt::AscendingOrder);
        COMPARE_TEXT(columnOf(table, 1), "four one two three");
        driver.press("Ctrl+/");
        QTest::keyClicks(driver.find<QLineEdit>("Search the list"), "zoe");
        COMPARE_TEXT(columnOf(table, 1), "four one");
        driver.press("Return");
        COMPARE_TEXT(driver.tab().document().content().sequent, "np\\s, np => s");

        answerWithFile(home.file("found.tsv"));
        driver.press("Ctrl+Alt+T");
        QCOMPARE(runCli({"prove", home.file("found.tsv"), "--json"}).objects().value(1)["id"], "one");
    }

    void savesEveryRowWithAllItsCells() {
        const Home home;
        Driver driver({sample("deepgrail.txt")});
        answerWithFile(home.file("all.tsv"));
        driver.press("Ctrl+Alt+T");
        QCOMPARE(contentsOf(home.file("all.tsv")).count('\t'), 3 * 12);
        Driver again({home.file("all.tsv")}); // the second row is a lattice, which only its document can hold
        COMPARE_TEXT(columnOf(*again.find<QTableView>("List"), ListModel::Proofs),
                     columnOf(*driver.find<QTableView>("List"), ListModel::Proofs));
    }

    void oneKeyGoesToTheNextUnsettledRowAndEveryRowKeepsItsWork() {
        const Home home;
        writeFile(home.file("corpus.tsv"), corpus());
        Driver driver({home.file("corpus.tsv")});
        auto& table = *driver.find<QTableView>("List");
        driver.press("Return 1");
        const Links first = driver.links();
        driver.press("F8");
        QCOMPARE(table.currentIndex().row(), 2);
        driver.press("3 F8 Ctrl+Return F8");
        QCOMPARE(table.currentIndex().row(), 6);
        COMPARE_TEXT(columnOf(table, ListModel::Progress).simplified(), "settled begun settled");
        VERIFY_CONTAINS(driver.text("About the list"), "2 settled, 3 to settle");
        table.selectRow(0);
        QCOMPARE(driver.links(), first);

        for (const char* name : {"bank.xml", "work.tsv"}) {
            QVERIFY(driver.tab().isWorthSaving()); // the XML lacks the answers
            answerWithFile(home.file(name));
            driver.press("Ctrl+S");
        }
        QVERIFY(!driver.tab().isWorthSaving());
        for (const QString name : {"bank.xml", "work.tsv"}) {
            Driver again({home.file(name)});
            QCOMPARE(again.links(), first);
            QCOMPARE(again.tab().document().content().decisions.size(), name == "work.tsv" ? 1UL : 0UL);
            COMPARE_TEXT(columnOf(*again.find<QTableView>("List"), ListModel::Progress).simplified(),
                         "settled settled begun settled settled settled settled settled");
        }
        Driver again({home.file("work.tsv")});
        again.press("Ctrl+R Ctrl+S"); // a table of our own is saved in place
        QCOMPARE(Driver({home.file("work.tsv")}).links(), Links());
    }

    void workOnRowsComesBackAfterACrashWhateverBecameOfTheFile_data() {
        QTest::addColumn<QByteArray>("later");
        QTest::newRow("unchanged") << corpus();
        QTest::newRow("moved") << corpus().replace("sequent\n", "sequent\nnew\tx\ta => a\n");
        QTest::newRow("gone") << QByteArray();
    }

    void workOnRowsComesBackAfterACrashWhateverBecameOfTheFile() {
        QFETCH(QByteArray, later);
        const Home home;
        writeFile(home.file("corpus.tsv"), corpus());
        {
            Driver driver({home.file("corpus.tsv")});
            driver.press("Return 1 F8 Ctrl+Return F8");
            QTest::qWait(400);
        }
        QFile::remove(home.file("corpus.tsv"));
        if (!later.isEmpty())
            writeFile(home.file("corpus.tsv"), later);
        Driver again({}, true, true);
        QVERIFY(again.tab().isWorthSaving());
        again.press("Ctrl+/");
        QTest::keyClicks(again.find<QLineEdit>("Search the list"), "settled");
        COMPARE_TEXT(columnOf(*again.find<QTableView>("List"), 1), "s0 s2");
        again.press("Return");
        QVERIFY(again.analysis().proof);
    }

    void neitherSomeRowsNorTheSameSequentTypedAnewReplaceTheWork() {
        const Home home;
        writeFile(home.file("list.txt"), "s/s, s, s\\s => s\nn/n, n, n\\n => n\n");
        Driver driver({home.file("list.txt")});
        driver.press("Return 1 F8");
        answerWithFile(home.file("out.tsv"));
        driver.press("Ctrl+S");
        const QByteArray saved = contentsOf(home.file("out.tsv"));
        driver.enter("s/s, s, s\\s => s");
        COMPARE_TEXT(columnOf(*driver.find<QTableView>("List"), ListModel::Progress).simplified(), "settled");

        QFile::rename(home.file("out.tsv"), home.file("aside.tsv")); // so that the dialog asks nothing more
        answerWithFile(home.file("out.tsv"));
        driver.press("Ctrl+Alt+T");
        VERIFY_CONTAINS(driver.text("Explanation"), "holds the whole list");
        QVERIFY(saved.contains("settled") && !QFile::exists(home.file("out.tsv")));
    }

    void whatIsNoRowComesBackAfterACrashToo() {
        const Home home;
        writeFile(home.file("corpus.tsv"), corpus());
        {
            Driver driver({home.file("corpus.tsv")});
            driver.press("Return 1");
            driver.enter("b/a, a => b");
            driver.find<QTableView>("List")->selectRow(2);
            driver.enter("c => c");
            QTest::qWait(400);
        }
        Driver again({}, true, true);
        again.press("Ctrl+I");
        COMPARE_TEXT(again.tab().document().content().sequent, "c => c");
        COMPARE_TEXT(columnOf(*again.find<QTableView>("List"), ListModel::Progress).simplified(), "settled");
        again.press("Ctrl+PgUp");
        COMPARE_TEXT(again.tab().document().content().sequent, "b/a, a => b");
    }

    void workOnWhatIsNoRowStaysWithinReach() {
        const Home home;
        Driver driver({sample("table.csv")});
        driver.enter("b/a, a => b");
        driver.clickAtoms({2, 3});
        for (const int row : {1, 0, 2})
            driver.find<QTableView>("List")->selectRow(row);
        QVERIFY(driver.tab().isWorthSaving());
        driver.press("Ctrl+Z");
        QCOMPARE(driver.links(), (Links{{2, 3}}));
        QCOMPARE(driver.find<QTableView>("List")->currentIndex().row(), -1);
    }

    void opensGoldLinksAndLattices() {
        const Home home;
        Driver driver({sample("derivations.auto")});
        QVERIFY(driver.analysis().proof);
        VERIFY_CONTAINS(columnOf(*driver.find<QTableView>("List"), ListModel::Remark),
                        "backward crossed composition");
        driver.window().openFile(sample("deepgrail.txt"));
        driver.settle();
        driver.find<QTableView>("List")->selectRow(1);
        driver.settle();
        VERIFY_CONTAINS(driver.tab().document().content().sequent, "(s\\s)/np");
        driver.window().openFile(sample("problem.p"));
        QCOMPARE(driver.tab().document().content().calculus, Calculus::LP);
    }

    void goesOnAfterAStop() {
        const Home home;
        writeFile(home.file("many"), QByteArray::fromStdString(repeated(attachmentChain(3) + "\n", 20'000)));
        Driver driver({home.file("many")}, false);
        driver.tab().perform("search.stop");
        driver.settle();
        QVERIFY(driver.tab().can("list.goOn"));
        driver.press("Ctrl+Alt+G");
        COMPARE_TEXT(driver.text("About the list"), "20,000 items: 20,000 derivable");
    }

    void savesAGrailGrammarAsALexicon() {
        const Home home;
        writeFile(home.file("grail.pl"),
                  contentsOf(SOURCE_DIR "/samples/grail.pl") + "lex(that, lit(n(_)), that).\n");
        Driver driver({home.file("grail.pl")});
        VERIFY_CONTAINS(driver.text("About the grammar"), "4 of 4 examples passed  ·  1 warning");
        answerWithFile(home.file("mine.tlg"));
        driver.press("Ctrl+Alt+S");
        QVERIFY(contentsOf(home.file("mine.tlg")).contains("@omitted word that : line 36"));
    }
};

TEST_SUITE(ListTest);

} // namespace list_test

#include "list_test.moc"
