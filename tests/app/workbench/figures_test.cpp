#include "app/workbench/export/export_dialog.h"
#include "tests/app/workbench/driver.h"
#include "tests/support/process.h"
#include "views/derivation_view.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QMimeData>
#include <QPlainTextEdit>

namespace figures_test {

using namespace lambent;
using namespace lambent::test;

namespace {

const QString relative = R"(np/n, n, (n\n)/(s/np), np, (np\s)/np => np)";

DerivationView& derivationOf(const Driver& user) {
    return *user.tab().findChild<DerivationView*>();
}

/// The tag of the first label that reads so.
Tag tagOf(FigureView& view, const std::string& text) {
    const auto& labels = view.figure().labels;
    const auto label = std::ranges::find(labels, text, [](const Label& each) { return toString(each.text); });
    return label == labels.end() ? Tag() : label->plate.tag;
}

} // namespace

class FiguresTest : public QObject {
    Q_OBJECT
    Home home_;

private slots:
    void aRuleLightsUpItsPartOfTheNet() {
        Driver user({relative});
        user.press("Ctrl+7");
        QVERIFY(derivationOf(user).figure().labels.empty());
        user.press("Ctrl+Return");
        user.click(derivationOf(user), tagOf(derivationOf(user), "/I¹"));
        COMPARE_TEXT(user.analysis().frame().describe(user.net().marks().litNodes.at(0)), "s/np");
        QCOMPARE(user.net().marks().lit, (Links{{6, 11}, {7, 10}, {8, 9}}));
        user.press("Up");
        COMPARE_TEXT(user.analysis().frame().describe(user.net().marks().litNodes.at(0)), R"(np\s)");
        user.press("Ctrl+R");
        QVERIFY(derivationOf(user).figure().labels.empty() && user.net().marks().litNodes.empty());
    }

    void stylesTermsAndLemmas() {
        Driver user({relative});
        user.press("Ctrl+Return Ctrl+7");
        user.click(derivationOf(user), tagOf(derivationOf(user), "/I¹"));
        user.press("Ctrl+J");
        QVERIFY(tagOf(derivationOf(user), "D₁"));
        user.press("Ctrl+Shift+C");
        VERIFY_CONTAINS(QApplication::clipboard()->text(), R"(\ellipsis{}{s/\mathit{np}})");
        user.press("Ctrl+U Ctrl+M");
        QVERIFY(!tagOf(derivationOf(user), "D₁") && tagOf(derivationOf(user), "λx. w₅ x w₄ : s/np"));
        user.press("Ctrl+M Ctrl+Alt+1");
        QVERIFY(tagOf(derivationOf(user), R"(np, (np\s)/np ⊢ s/np)"));
        user.press("Ctrl+Alt+3 Down Down");
        COMPARE_TEXT(user.analysis().frame().describe(user.net().marks().litNodes.at(0)), "n₃");
    }

    void copiesAPicture() {
        Driver user({relative});
        user.press("Ctrl+Shift+P");
        QVERIFY(QApplication::clipboard()->image().width() > 1000);
        QVERIFY(QApplication::clipboard()->mimeData()->data("image/svg+xml").contains("<svg"));
    }

    void wordsAndLinksSurviveAnExportThatIsOpenedAgain() {
        Driver user({R"(np, np\s => s)"});
        whenDialog([](QWidget& dialog) {
            dialog.findChild<QPlainTextEdit*>()->setPlainText("New York\nsleeps");
            dynamic_cast<QDialog&>(dialog).accept();
        });
        user.press("Ctrl+Shift+W");
        user.clickAtoms({1, 2});
        const Document document = user.tab().document().content();
        QCOMPARE(document.words, (std::vector<std::string>{"New York", "sleeps"}));

        const QString path = home_.file("net.svg");
        whenDialog([&](QWidget& widget) {
            auto& dialog = dynamic_cast<ExportDialog&>(widget);
            user.find<QComboBox>("Format")->setCurrentText("SVG");
            QVERIFY(QTest::qWaitFor([&] { return !dialog.busy(); }));
            QVERIFY(tagOf(*user.find<FigureView>("Preview"), "np⁻₁"));
            QTimer::singleShot(0, [path] { answerWithFile(path); });
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        user.press("Ctrl+E");
        VERIFY_CONTAINS(contentsOf(path).toStdString(), "New York</tspan>");
        VERIFY_CONTAINS(user.text("Explanation"), "The figure is saved in");
        user.window().openFile(path);
        QCOMPARE(user.tab().document().content(), document);
        QVERIFY(user.tab().document().path().isEmpty()); // or Save would overwrite the figure
    }
};

TEST_SUITE(FiguresTest);

} // namespace figures_test

#include "figures_test.moc"
