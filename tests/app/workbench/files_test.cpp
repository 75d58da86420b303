#include "app/workbench/learn/samples.h"
#include "core/session/files.h"
#include "tests/app/workbench/driver.h"
#include "tests/support/process.h"

#include <QApplication>
#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QMessageBox>
#include <QProcess>
#include <QPushButton>

namespace files_test {

using namespace lambent;
using namespace lambent::test;

namespace {

const QString transitive = R"(np, (np\s)/np, np => s)";

void answerWith(QMessageBox::StandardButton button) {
    whenDialog([button](QWidget& box) { dynamic_cast<QMessageBox&>(box).button(button)->click(); });
}

/// The text of the message that comes up, which it then closes.
QString nextMessage() {
    if (!QTest::qWaitFor([] { return qobject_cast<QMessageBox*>(QApplication::activeModalWidget()) != nullptr; }))
        return "(no message)";
    auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
    const QString text = box->text();
    box->accept();
    return text;
}

} // namespace

class FilesTest : public QObject {
    Q_OBJECT
    std::optional<Home> home_;

    QStringList kept() const { return QDir(home_->file("data/lambent/lambent/unsaved")).entryList({"*.json"}); }

private slots:
    void init() {
        home_.emplace();
        QCoreApplication::setApplicationName("lambent");
    }

    void savesAndReopens() {
        const QString path = home_->file("née & co.lambent");
        Driver user({transitive});
        user.clickAtoms({1, 2});
        user.press("Alt+2");
        QVERIFY(user.window().isWindowModified());
        answerWithFile(home_->file("née & co"));
        user.press("Ctrl+S");
        QVERIFY(!user.window().isWindowModified());
        const Document saved = user.tab().document().content();
        user.press("Ctrl+W");
        QCOMPARE(user.tab().document().content(), Document());
        answerWithFile(path);
        user.press("Ctrl+O");
        QCOMPARE(user.tab().document().content(), saved);
        QCOMPARE(saved.links, (Links{{1, 2}}));
        QCOMPARE(saved.calculus, Calculus::LStar);

        user.press("Ctrl+W");
        QMenu& recent = user.window().namedActions().recentMenu();
        emit recent.aboutToShow();
        recent.actions().front()->trigger();
        QCOMPARE(user.tab().document().path(), path);
    }

    void asksBeforeOverwritingAChangeFromElsewhere() {
        const QString path = home_->file("shared.lambent");
        saveDocument(path.toStdString(), {.sequent = transitive.toStdString()});
        Driver user({path});
        user.clickAtoms({1, 2});
        user.press("Ctrl+S");
        QVERIFY(!user.window().isWindowModified());

        saveDocument(path.toStdString(), {.sequent = "a => a"});
        const QByteArray theirs = contentsOf(path);
        user.press("Ctrl+Z");
        answerWith(QMessageBox::Cancel);
        user.press("Ctrl+S");
        QCOMPARE(contentsOf(path), theirs);
        QVERIFY(user.window().isWindowModified());

        whenDialog([](QWidget& box) { QTest::keyClick(&box, Qt::Key_O, Qt::AltModifier); });
        user.press("Ctrl+S");
        QCOMPARE(openFile(path.toStdString()).document, user.tab().document().content());
    }

    void aDocumentWithAFieldThatIsNotReadOpensAsACopy() {
        const QString path = home_->file("mine.lambent");
        writeFile(path,
                  R"({"format":"lambent","version":1,"sequent":"a => a","calculus":"L","links":[],"remark":"x"})");
        VERIFY_CONTAINS(openFile(path.toStdString()).note, "remark");
        QVERIFY(Driver({path}).tab().document().path().isEmpty());
    }

    void savingLeavesHalfTypedTextOut() {
        const QString path = home_->file("mine.lambent");
        const Document mine{.sequent = transitive.toStdString(), .links = {{1, 2}}, .title = "Mine"};
        saveDocument(path.toStdString(), mine);
        Driver user({path});
        user.press("Ctrl+L End X Ctrl+S");
        QCOMPARE(openFile(path.toStdString()).document, mine);
        QVERIFY(user.window().isWindowModified());
    }

    void aTabClosesOverAnyPanel() {
        Driver user({transitive});
        for (const QString panel : {"Ctrl+6", "Ctrl+7", "Ctrl+8"}) {
            user.press(panel + " Ctrl+N Ctrl+W");
            COMPARE_TEXT(user.tab().document().content().sequent, transitive);
        }
    }

    void aDamagedOrNewerFileIsRefusedAndUntouched() {
        const QByteArray good = contentsOf(SOURCE_DIR "/tests/data/format-1.lambent");
        const QString path = home_->file("bad.lambent");
        Driver user;
        for (const auto& [bytes, message] :
             {std::pair{good.left(120), "ends too soon"},
              {QByteArray(good).replace("\"version\": 1", "\"version\": 99"), "newer"},
              {QByteArray(good).replace("[3,4]", "[3,5]"), "not a link"}}) {
            writeFile(path, bytes);
            user.window().openFile(path);
            VERIFY_CONTAINS(nextMessage(), message);
            QCOMPARE(contentsOf(path), bytes);
            QVERIFY(user.tab().document().path().isEmpty());
        }
    }

    void aFailedSaveSaysSoAndKeepsTheWork() {
        QDir(home_->file("")).mkdir("gone");
        const QString path = home_->file("gone/a.lambent");
        saveDocument(path.toStdString(), {transitive.toStdString()});
        Driver user({path});
        QDir(home_->file("gone")).removeRecursively();
        user.clickAtoms({1, 2});
        user.press("Ctrl+S");
        VERIFY_CONTAINS(nextMessage(), "Cannot write");
        QVERIFY(user.window().isWindowModified());
    }

    void closingAsksAboutUnsavedWork() {
        Driver user({transitive});
        user.clickAtoms({1, 2});
        QTRY_COMPARE(kept().size(), 1);
        answerWith(QMessageBox::Cancel);
        QVERIFY(!user.window().close());
        answerWith(QMessageBox::Discard);
        QVERIFY(user.window().close());
        QCOMPARE(kept(), QStringList());
    }

    void unsavedLinksAndTextComeBack() {
        {
            Driver user({transitive});
            user.clickAtoms({1, 2});
            user.press("Ctrl+L");
            QTest::keyClicks(user.find<QLineEdit>("Sequent"), "half (typed");
            QTest::qWait(400);
            QVERIFY(Driver({}, true, true).links() != user.links()); // a window that lives keeps its own
        }
        const Driver again({}, true, true);
        QCOMPARE(again.links(), (Links{{1, 2}}));
        QCOMPARE(again.find<QLineEdit>("Sequent")->text(), "half (typed");
        QCOMPARE(kept().size(), 1);
    }

    void unsavedWorkSurvivesAKill() {
        QProcess program;
        program.start(BIN_DIR "/lambent", {"np, (np"});
        QTRY_COMPARE_WITH_TIMEOUT(kept().size(), 1, 30'000);
        program.kill();
        program.waitForFinished();
        QCOMPARE(Driver({}, true, true).find<QLineEdit>("Sequent")->text(), "np, (np");
    }

    void theGalleryOpensASampleInANewTab() {
        QVERIFY(samples().size() >= 13);
        for (const Document& sample : samples())
            QVERIFY(!sample.title.empty() && !sample.note.empty());
        Driver user;
        whenDialog([](QWidget& dialog) {
            QTest::keyClick(dialog.findChild<QListWidget*>(), Qt::Key_Down);
            QTest::keyClick(dialog.findChild<QListWidget*>(), Qt::Key_Return);
        });
        user.press("Ctrl+Shift+O");
        QCOMPARE(user.tab().document().content(), samples()[1]);
        user.press("Ctrl+PgUp");
        QCOMPARE(user.tab().document().content(), samples()[0]);
    }
};

TEST_SUITE(FilesTest);

} // namespace files_test

#include "files_test.moc"
