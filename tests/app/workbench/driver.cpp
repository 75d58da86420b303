#include "tests/app/workbench/driver.h"

#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QSettings>
#include <QStandardPaths>

namespace lambent::test {

Home::Home() {
    QCoreApplication::setOrganizationName("lambent");
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    qputenv("XDG_DATA_HOME", file("data").toUtf8());
    qputenv("XDG_CONFIG_HOME", file("config").toUtf8());
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, file("config"));
}

namespace {

/// A window that lived long enough has kept its unsaved work, which the next one would bring back.
QStringList afresh(QStringList inputs) {
    QSettings().remove("layouts");
    QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/unsaved").removeRecursively();
    return inputs;
}

} // namespace

Driver::Driver(const QStringList& inputs, bool wait, bool resume) : window_(resume ? inputs : afresh(inputs)) {
    window_.resize(1280, 760);
    window_.show();
    QVERIFY(QTest::qWaitForWindowExposed(&window_));
    if (wait)
        settle();
}

QString Driver::text(const QString& name) const {
    const auto* label = find<QLabel>(name);
    return label == nullptr ? "(no such label)" : label->text();
}

void Driver::settle() {
    constexpr int patience = 60'000;
    for (int round = 0; round < 2;
         ++round) { // what was queued meanwhile, such as a dock's size, may start more work
        QCoreApplication::processEvents();
        QVERIFY(QTest::qWaitFor([this] { return tab().settled(); }, patience));
    }
}

QPoint Driver::placeOf(FigureView& view, Tag tag) {
    view.reveal(view.figure().boundsOf(tag));
    const auto& labels = view.figure().labels;
    const auto label = std::ranges::find(labels, tag, [](const Label& each) { return each.plate.tag; });
    return view.pixelOf(label != labels.end() ? label->box().centre()
                                              : view.figure().boundsOf(tag).north() + Point{0, 1});
}

void Driver::hover(FigureView& view, Tag tag) {
    QTest::mouseMove(window_.windowHandle(), view.viewport()->mapTo(&window_, placeOf(view, tag)));
    settle();
}

void Driver::click(FigureView& view, Tag tag) {
    hover(view, tag);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, placeOf(view, tag));
    settle();
}

void Driver::clickAtoms(const std::vector<AtomId>& atoms) {
    for (const AtomId atom : atoms)
        click(net(), Tag::atom(atom));
}

void Driver::drag(AtomId from, AtomId to) {
    const auto at = [&](AtomId atom) { return net().viewport()->mapTo(&window_, placeOf(net(), Tag::atom(atom))); };
    QTest::mousePress(window_.windowHandle(), Qt::LeftButton, {}, at(from));
    QTest::mouseMove(window_.windowHandle(), at(from) - QPoint(0, 40));
    QTest::mouseMove(window_.windowHandle(), at(to));
    QTest::mouseRelease(window_.windowHandle(), Qt::LeftButton, {}, at(to));
    settle();
}

void Driver::press(const QString& keys, bool wait) {
    for (const QString& key : keys.split(' ')) {
        window_.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window_));
        const QKeyCombination combination = QKeySequence(key)[0];
        QTest::keyClick(window_.windowHandle(), combination.key(), combination.keyboardModifiers());
        if (wait)
            settle();
    }
}

void Driver::enter(const QString& sequent) {
    press("Ctrl+L");
    QTest::keyClicks(find<QLineEdit>("Sequent"), sequent);
    press("Return");
}

void whenDialog(const std::function<void(QWidget&)>& answer) {
    QTimer::singleShot(5, [answer] {
        QWidget* dialog = QApplication::activeModalWidget();
        if (dialog != nullptr && dialog->isActiveWindow()) { // until then its shortcuts do nothing
            answer(*dialog);
            return;
        }
        if (dialog != nullptr)
            dialog->activateWindow();
        whenDialog(answer);
    });
}

void answerWithFile(const QString& path) {
    whenDialog([path](QWidget& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

} // namespace lambent::test
