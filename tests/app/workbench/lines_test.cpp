#include "tests/app/workbench/driver.h"
#include "tests/support/exports.h"
#include "tests/support/process.h"
#include "views/derivation_view.h"
#include "views/mark_dialog.h"

#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QScreen>
#include <QScrollBar>

namespace lines_test {

using namespace lambent;
using namespace lambent::test;

namespace {

const QString sample = SOURCE_DIR "/samples/14-real-size.lambent";

void resizeTo(Driver& driver, int width, int height) {
    driver.window().resize(width, height);
    QVERIFY(QTest::qWaitFor([&] { return driver.tab().width() > width - 20 && driver.tab().width() <= width; }));
    driver.settle();
}

QPoint pixelOfAtom(Driver& driver, AtomId atom) {
    return driver.net().pixelOf(driver.net().figure().boundsOf(Tag::atom(atom)).south());
}

std::size_t linesIn(NetView& net) {
    std::set<double> rows;
    for (const Label& label : net.figure().labels)
        if (label.role == Role::Atom)
            rows.insert(std::round(label.box().top));
    return rows.size();
}

bool isWholeInView(NetView& net) {
    return net.visibleBox().united(net.figure().bounds()) == net.visibleBox();
}

Links firstProofIn(Driver& driver) {
    Links links;
    Budget budget;
    driver.tab().document().session().net()->pruner.list({}, 0, 1, budget,
                                                         [&](const Proof& proof) { links = proof.links(); });
    return links;
}

} // namespace

class LinesTest : public QObject {
    Q_OBJECT

private:
    std::unique_ptr<Home> home_;
    int files_ = 0;

    QString saved(Document document) {
        document.links.clear();
        const QString path = home_->file(QString("sentence-%1.lambent").arg(++files_));
        writeFile(path, QByteArray::fromStdString(writeDocument(document)));
        return path;
    }

private slots:
    void init() { home_ = std::make_unique<Home>(); }

    void twentyFiveWordsAreWholeInViewInTypeThatCanBeRead() {
        for (unsigned seed = 0; seed < 6; ++seed) {
            Driver driver({saved(randomProof(seed, 25))});
            resizeTo(driver, 1366, 740); // a screen of 768, less the window's frame
            for (const char* keys : {"Ctrl+R", "Ctrl+Return"}) {
                driver.press(keys);
                QVERIFY(isWholeInView(driver.net()));
                QVERIFY(driver.net().scale() * sizeOf(Role::Word) >= 11);
            }
        }
    }

    void theAtomUnderThePointerStaysWhileALongNetIsLinked() {
        for (const QString& path : {sample, saved(randomProof(3, 45))}) {
            Driver driver({path});
            resizeTo(driver, 1100, 700);
            const std::size_t lines = linesIn(driver.net());
            QVERIFY(lines > 1);
            const Links proof = firstProofIn(driver);
            for (const Link link : proof) {
                driver.click(driver.net(), Tag::atom(link.low));
                driver.hover(driver.net(), Tag::atom(link.high));
                const QPoint before = pixelOfAtom(driver, link.high);
                driver.click(driver.net(), Tag::atom(link.high));
                QVERIFY((pixelOfAtom(driver, link.high) - before).manhattanLength() <= 1);
                QCOMPARE(linesIn(driver.net()), lines);
            }
            QCOMPARE(driver.links(), proof);
        }
    }

    void aLinkIsDraggedAcrossLinesAndOneStubLightsBoth() {
        Driver driver({sample});
        const Link link =
            std::ranges::max(firstProofIn(driver), {}, [](Link each) { return each.high - each.low; });
        driver.drag(link.low, link.high);
        QCOMPARE(driver.links(), Links{link});
        driver.hover(driver.net(), Tag::link(link));
        QCOMPARE(std::ranges::count_if(driver.net().figure().labels,
                                       [&](const Label& label) {
                                           return label.plate.tag == Tag::link(link) &&
                                                  label.plate.fill == Ink::AccentWash;
                                       }),
                 2);
        driver.click(driver.net(), Tag::link(link));
        QVERIFY(driver.links().empty());
    }

    void theNetWrapsToTheWidthUnlessOneLineIsChosen() {
        Driver driver({saved(randomProof(1, 85))});
        const std::size_t wide = linesIn(driver.net());
        resizeTo(driver, 1000, 760);
        QVERIFY(linesIn(driver.net()) > wide && driver.net().verticalScrollBar()->maximum() > 0);
        driver.press("Ctrl+= Ctrl+= End");
        QCOMPARE(driver.net().horizontalScrollBar()->maximum(), 0);
        QVERIFY(driver.net().verticalScrollBar()->value() > 0);
        driver.press("Ctrl+0");
        QVERIFY(isWholeInView(driver.net()));
        driver.press("Ctrl+Alt+I");
        QCOMPARE(linesIn(driver.net()), 1U);
        QVERIFY(driver.net().horizontalScrollBar()->maximum() > 0);
    }

    void detailIsChosenForTheNetOrForOneWord() {
        Driver driver({sample});
        const auto circles = [&] {
            return std::ranges::count(driver.net().figure().labels, Role::Connective, &Label::role);
        };
        driver.press("Ctrl+Alt+K");
        QCOMPARE(circles(), 0);
        driver.hover(driver.net(), Tag::atom(7)); // of "who"
        driver.press("Ctrl+Alt+W");
        QCOMPARE(circles(), 2);
        driver.press("Ctrl+Z Ctrl+Return Ctrl+Alt+F");
        const auto& labels = driver.net().figure().labels;
        const Tag phrase = std::ranges::find(labels, Tag::Kind::Phrase, [](const Label& label) {
                               return label.plate.tag.kind;
                           })->plate.tag;
        QVERIFY(driver.net().figure().boundsOf(Tag::atom(3)).empty());
        driver.click(driver.net(), phrase);
        QVERIFY(!driver.net().figure().boundsOf(Tag::atom(3)).empty());
    }

    void aSwitchingBringsTheTreesBack() {
        Driver driver({R"(s/(np\s), np\s => s)"});
        driver.press("Ctrl+Alt+K Alt+9");
        driver.clickAtoms({1, 2});
        driver.press("Ctrl+D");
        QCOMPARE(driver.net().shownDetail(), Detail::Trees);
        driver.press("Ctrl+D");
        QCOMPARE(driver.net().shownDetail(), Detail::Compact);
    }

    void marksAreMadeUndoneAndDroppedWithTheirSequent() {
        Driver driver({R"(np, np\s => s)"});
        driver.clickAtoms({1, 2});
        whenDialog([](QWidget& dialog) {
            QTest::keyClicks(dialog.findChild<QLineEdit*>(), "problem");
            qobject_cast<MarkDialog*>(&dialog)->accept();
        });
        driver.press("Ctrl+Shift+K");
        const Marks marks{markIn("link 1-2 bold: problem")};
        QVERIFY(driver.tab().document().content().marks == marks);
        VERIFY_CONTAINS(textIn(driver.net().figure()), "problem");
        driver.enter("a => a");
        QVERIFY(driver.tab().document().content().marks.empty());
        driver.press("Ctrl+Z");
        QVERIFY(driver.tab().document().content().marks == marks);
        driver.press("Ctrl+Z");
        QVERIFY(!qt(textIn(driver.net().figure())).contains("problem"));
    }

    void aRightClickOnAWordOffersItsDetail() {
        Driver driver({R"(s/(np\s), np\s => s)"});
        const auto& labels = driver.net().figure().labels;
        const QPoint place = driver.net().pixelOf(std::ranges::find(labels, "w1", &Label::name)->box().centre());
        QContextMenuEvent click(QContextMenuEvent::Mouse, place, driver.net().viewport()->mapToGlobal(place));
        QApplication::sendEvent(driver.net().viewport(), &click);
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        const QList<QAction*> actions = menu->actions();
        (*std::ranges::find(actions, QString("Compact"), &QAction::text))->trigger();
        menu->close();
        QVERIFY(driver.tab().document().content().marks == Marks{markIn("word 1 compact")});
    }

    void aRefusalAndASecondProofStayInTheNet() {
        Driver driver({R"(s/(np\s), (np\s)/np, (s/np)\s => s)"});
        driver.clickAtoms({1});
        driver.hover(driver.net(), Tag::atom(2));
        driver.press("Ctrl+Alt+U");
        QVERIFY(driver.tab().document().content().marks == Marks{markIn("refused 1-2")});
        VERIFY_CONTAINS(driver.analysis().resolved.refusal.value().text, "cycle");
        driver.press("Ctrl+Alt+X Ctrl+Return Ctrl+Alt+P Alt+Right");
        QCOMPARE(std::ranges::count(driver.net().figure().strokes, Pen::StrongDashed, &Stroke::pen), 3);
    }

    void theCategorialDerivationAndTheDependenciesFitThePanel() {
        Driver driver({sample});
        driver.press("Ctrl+Return Ctrl+7");
        resizeTo(driver, 1000, 760);
        DerivationView& view = *driver.tab().findChild<DerivationView*>();
        for (const char* keys : {"Ctrl+Alt+9", "Ctrl+Alt+8"}) {
            driver.press(keys);
            VERIFY_CONTAINS(textIn(view.figure()), "department");
            QCOMPARE(view.horizontalScrollBar()->maximum(), 0);
        }
        driver.click(view, view.figure().strokes.back().tag);
        QCOMPARE(driver.net().marks().lit, driver.links());
    }

    void theExportOfALongNetHasAWidthAndIsPreviewedAtTrueSize() {
        Driver driver({sample});
        double centimetres = 0;
        whenDialog([&](QWidget& dialog) {
            FigureView& preview = *dialog.findChild<FigureView*>();
            if (QTest::qWaitFor([&] { return !preview.figure().labels.empty(); }))
                centimetres = 2.54 * preview.figure().bounds().width() * preview.scale() /
                              dialog.screen()->physicalDotsPerInch();
            dialog.close();
        });
        driver.press("Ctrl+E");
        QVERIFY2(std::abs(centimetres - 12.1) < 0.2, qPrintable(QString::number(centimetres)));
    }
};

TEST_SUITE(LinesTest);

} // namespace lines_test

#include "lines_test.moc"
