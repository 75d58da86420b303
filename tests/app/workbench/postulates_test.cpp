#include "tests/app/workbench/driver.h"

#include <QLineEdit>
#include <QListWidget>

namespace postulates_test {

using namespace lambent;
using namespace lambent::test;

namespace {

const QString adverb = R"((n\n)/(s/◇□np), np, (np\s)/np, s\s => n\n; postulate right-extraction)";

/// Chooses the first step whose text begins so.
bool makeStep(Driver& user, const QString& start) {
    auto* steps = user.find<QListWidget>("Steps that fit");
    const QList<QListWidgetItem*> found =
        steps == nullptr ? QList<QListWidgetItem*>() : steps->findItems(start, Qt::MatchStartsWith);
    if (found.isEmpty())
        return false;
    QTest::mouseClick(steps->viewport(), Qt::LeftButton, {}, steps->visualItemRect(found.front()).center());
    QTest::qWait(1);
    user.settle();
    return true;
}

bool shows(FigureView& view, const std::string& text) {
    return std::ranges::any_of(view.figure().labels,
                               [&](const Label& label) { return toString(label.text) == text; });
}

} // namespace

class PostulatesTest : public QObject {
    Q_OBJECT
    Home home_;

private slots:
    void aNetIsRewrittenByHand() {
        Driver user({adverb});
        QCOMPARE(user.tab().document().content().calculus, Calculus::Modal);
        user.press("Ctrl+Alt+Shift+R");
        VERIFY_CONTAINS(user.text("State of the rewriting"), "When the net is whole");
        user.press("Ctrl+Return");
        QVERIFY(user.analysis().proof);
        QVERIFY(makeStep(user, "Contract ◇□np")); // too early: the gap can no longer move
        QVERIFY(makeStep(user, "Contract n\\n"));
        VERIFY_CONTAINS(user.text("State of the rewriting"),
                        "No step fits. The par link of s/◇□np cannot contract");
        user.press("Ctrl+Alt+Z Ctrl+Alt+Shift+Z");
        for (const char* step : {"RA", "RC", "Contract ◇□np", "Contract s/◇□np", "Contract n\\n"})
            QVERIFY2(makeStep(user, step), step);
        VERIFY_CONTAINS(user.text("State of the rewriting"), "a tree over the antecedent, after 5 steps");
    }

    void aRefusedLinkShowsItsTree() {
        Driver user({adverb});
        user.press("Ctrl+Alt+Shift+R");
        const Matrices& matrices = user.analysis().exact->matrices;
        Link dead;
        matrices.forEachCell([&](Link cell) { dead = matrices.state(cell) == CellState::Dead ? cell : dead; });
        user.clickAtoms({dead.low, dead.high});
        QVERIFY(user.links().empty());
        VERIFY_CONTAINS(user.text("State of the rewriting"), "the tree is stuck at");
    }

    void theStepperFollowsTheLinks() {
        Driver user({adverb});
        user.press("Ctrl+6");
        VERIFY_CONTAINS(user.text("Sentence of the step"), "a proof that holds the links made so far");
        user.press("Ctrl+Return");
        VERIFY_CONTAINS(user.text("Sentence of the step"), "The tree of the net.");
    }

    void aSwitchRerunsTheExamples() {
        Driver user({SOURCE_DIR "/samples/extraction.tlg"});
        user.enter("book that Kim sent to Ada : n");
        QVERIFY(user.analysis().proof);
        user.press("Ctrl+Alt+Shift+P");
        user.click(*user.find<FigureView>("Postulates as trees"), Tag::item(1));
        VERIFY_CONTAINS(*user.tab().document().content().grammar, "@off RC");
        VERIFY_CONTAINS(user.text("Examples that need the postulate"), "“book that Kim sent to Ada : n”");
        QCOMPARE(user.analysis().verdict, Verdict::Underivable);
        user.press("Ctrl+Z");
        QCOMPARE(user.find<QListWidget>("Switches of the postulates")->item(1)->checkState(), Qt::Checked);
        QCOMPARE(user.analysis().verdict, Verdict::Derivable);
    }

    void aPostulateIsAddedToASequent() {
        Driver user({R"(◇□a, b/a => b)"});
        user.press("Ctrl+Alt+Shift+P");
        for (const char* text : {"A*B -> A", "commutativity"}) {
            QCOMPARE(user.analysis().verdict, Verdict::Underivable);
            auto* entry = user.find<QLineEdit>("New postulate");
            entry->setText(text);
            QTest::keyClick(entry, Qt::Key_Return);
            user.settle();
        }
        QCOMPARE(user.analysis().count, Count(1));
        COMPARE_TEXT(user.tab().document().content().sequent, "◇□a, b/a => b; postulate commutativity");
    }

    void bindingsShowOnTheNet() {
        Driver user({R"(np[?n]/n[?n], n[pl], np[?m]\s => s)"});
        QVERIFY(!shows(user.net(), "[pl]"));
        user.clickAtoms({2, 3});
        QVERIFY(shows(user.net(), "[pl]"));
    }

    void supertagsOpenWithAGrailGrammar() {
        QFile file(home_.file("tags.txt"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write("Le|DET-DET:ART|1|dr(0,np,n)|1 chat|NC-NOM|1|n|1 dort|V-VER:pres|1|dl(0,np,s)|1\n");
        file.close();
        Driver user;
        user.window().openTagged(file.fileName(), SOURCE_DIR "/samples/formats/small_french.pl");
        user.settle();
        COMPARE_TEXT(toString(user.analysis().reading), "presup([x₁ | chat(x₁)], [| dormir(x₁)])");
        user.press("Ctrl+7 Ctrl+Alt+0");
        QVERIFY(shows(*user.find<FigureView>("Derivation"), "chat(x₁)"));
    }
};

TEST_SUITE(PostulatesTest);

} // namespace postulates_test

#include "postulates_test.moc"
