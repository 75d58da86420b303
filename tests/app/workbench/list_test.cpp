#include "tests/app/workbench/driver.h"
#include "tests/support/checks.h"
#include "tests/support/process.h"
#include "tests/support/sequents.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QRegularExpression>
#include <QTableView>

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

} // namespace

class ListTest : public QObject {
    Q_OBJECT

private slots:
    void aSavedListHasNoFormulasAndReadsBack() {
        const Home home;
        writeFile(home.file("in.tsv"),
                  "id\twords\tsequent\n=1+1\t-ed\t=> a/a\n@x\t''+ 'tis\ta => a\n#4\tso,=2\ta => a\n");
        Driver first({home.file("in.tsv")});
        answerWithFile(home.file("out.tsv"));
        first.window().actions()["list.save"]->trigger();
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

        table.sortByColumn(4, Qt::AscendingOrder);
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
        QCOMPARE(contentsOf(home.file("all.tsv")).count('\t'), 3 * 9);
        VERIFY_CONTAINS(driver.text("Explanation"), "left empty in 1 row");
    }

    void keepsLinksMadeByHandWithinReach() {
        const Home home;
        Driver driver({sample("table.csv")});
        driver.clickAtoms({1, 2});
        for (const int row : {1, 0, 1, 2})
            driver.find<QTableView>("List")->selectRow(row);
        QVERIFY(driver.tab().isWorthSaving());
        answerWithFile(home.file("row.lambent"));
        driver.press("Ctrl+S");
        driver.find<QTableView>("List")->selectRow(3);
        driver.press("Ctrl+Z");
        QCOMPARE(driver.links(), (Links{{1, 2}}));
        QCOMPARE(driver.find<QTableView>("List")->currentIndex().row(), 0);
        driver.press("Ctrl+Return");
        driver.find<QTableView>("List")->selectRow(1);
        driver.press("Ctrl+Z");
        QVERIFY(driver.analysis().proof);
    }

    void opensGoldLinksAndLattices() {
        const Home home;
        Driver driver({sample("derivations.auto")});
        QVERIFY(driver.analysis().proof);
        VERIFY_CONTAINS(columnOf(*driver.find<QTableView>("List"), 7), "backward crossed composition");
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
        Driver driver({SOURCE_DIR "/samples/grail.pl"});
        VERIFY_CONTAINS(driver.text("About the grammar"), "4 of 4 examples passed  ·  1 warning");
        answerWithFile(home.file("mine.tlg"));
        driver.press("Ctrl+Alt+S");
        QVERIFY(contentsOf(home.file("mine.tlg")).contains("@omitted word that : line 27"));
    }
};

QTEST_MAIN(ListTest)
#include "list_test.moc"
