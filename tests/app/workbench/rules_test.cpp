#include "app/workbench/export/export_dialog.h"
#include "tests/app/workbench/driver.h"
#include "tests/support/process.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QPlainTextEdit>

namespace rules_test {

using namespace lambent;
using namespace lambent::test;

namespace {

QString labelsIn(FigureView& view) {
    QStringList all;
    for (const Label& label : view.figure().labels)
        all << qt(toString(label.text));
    return all.join(' ');
}

void pick(Driver& user, const QString& name, const QString& value) {
    auto* box = user.find<QComboBox>(name);
    box->setCurrentText(value);
    emit box->activated(box->currentIndex());
    emit box->textActivated(value);
    user.settle();
}

} // namespace

class RulesTest : public QObject {
    Q_OBJECT
    Home home_;

private slots:
    void aGrammarWithCrossingBranches() {
        Driver user({SOURCE_DIR "/samples/wake-up.acsg"});
        COMPARE_TEXT(user.text("Status"), "1 reading");
        VERIFY_CONTAINS(labelsIn(*user.find<FigureView>("Tree")), "wake your friend up");
        QVERIFY(user.find<QComboBox>("Calculus") == nullptr);
        user.press("Ctrl+Shift+C");
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "\"formalism\": \"acsg\"");
        user.press("Ctrl+6 F10");
        VERIFY_CONTAINS(user.text("Sentence of the step"), "vs → wake");
        user.press("Ctrl+9");
        VERIFY_CONTAINS(user.find<QPlainTextEdit>("Compiled form")->toPlainText(), "weight");
        user.enter("wake up your friend");
        COMPARE_TEXT(user.text("Status"), "No reading");
        user.enter("wake yuor friend up");
        VERIFY_CONTAINS(user.text("Note"), "The nearest is \"your\"");
        const Document& content = user.tab().document().content();
        QCOMPARE(readDocument(writeDocument(content)), content);
    }

    void aProgramAnswersAndShowsItsTable() {
        Driver user({SOURCE_DIR "/samples/reachability.pl"});
        COMPARE_TEXT(user.text("Status"), "4 answers");
        VERIFY_CONTAINS(labelsIn(*user.find<FigureView>("Tree")), "road(utrecht,leiden)");
        user.enter("route(gouda, X)");
        COMPARE_TEXT(user.text("Status"), "No answer");
        user.enter("rout(a, X)");
        VERIFY_CONTAINS(user.text("Note"), "There is route/2");
        user.enter("route(texel, gouda)");
        user.press("Ctrl+6 F12");
        VERIFY_CONTAINS(user.text("Sentence of the step"), "1 answer");
    }

    void oneGrammarParsesAndGenerates() {
        Driver user({SOURCE_DIR "/samples/unicorn.cfg"});
        COMPARE_TEXT(user.text("Status"), "1 reading");
        VERIFY_CONTAINS(labelsIn(*user.find<FigureView>("Tree")), "unicorn(3, 4)");
        pick(user, "Direction", "generate");
        VERIFY_CONTAINS(user.text("About the tree"), "John found a unicorn");
        pick(user, "Direction", "parse");
        COMPARE_TEXT(user.tab().document().content().sentence, "John found a unicorn");
        pick(user, "Direction", "generate");
        user.enter("find(John, John)");
        COMPARE_TEXT(user.text("Status"), "1 sentence");
        user.press("Ctrl+9");
        VERIFY_CONTAINS(user.find<QPlainTextEdit>("Compiled form")->toPlainText(), "NP(p1, p1, p2) :- John(p2).");
    }

    void anotherKindOfGrammarTakesTheTabAndUndoGivesItBack() {
        Driver user;
        const Document before = user.tab().document().content();
        answerWithFile(SOURCE_DIR "/samples/doubling.acsg");
        user.press("Ctrl+Alt+O");
        user.enter("a b b c");
        COMPARE_TEXT(user.text("Status"), "1 reading");
        user.press("Ctrl+Z Ctrl+Z");
        QCOMPARE(user.tab().document().content(), before);
        QVERIFY(user.net().isVisible());
    }

    void aNewGrammarCanBeBegunBesideAProgram() {
        Driver user({SOURCE_DIR "/samples/reachability.pl"});
        user.press("Ctrl+Alt+N");
        QVERIFY(user.tab().document().session().grammar() && !user.tab().document().session().rules());
    }

    void theStepperOffersTheChartsThatApply() {
        Driver user({SOURCE_DIR "/samples/english.tlg"});
        user.enter("Ada admires Grace");
        user.press("Ctrl+6");
        VERIFY_CONTAINS(user.find<QComboBox>("Engine")->itemData(1, Qt::ToolTipRole).toString(), "is for NL");
        pick(user, "Engine", "Second-order chart");
        user.press("F12");
        VERIFY_CONTAINS(user.text("Sentence of the step"), "holds 1 proof");
        user.press("Alt+3");
        COMPARE_TEXT(user.find<QComboBox>("Engine")->currentText(), "NL chart");
        user.press("Ctrl+9");
        VERIFY_CONTAINS(user.find<QPlainTextEdit>("Compiled form")->toPlainText(), "<np> -> \"Ada\"");
    }
};

TEST_SUITE(RulesTest);

} // namespace rules_test

#include "rules_test.moc"
