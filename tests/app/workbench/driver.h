#pragma once

#include "app/workbench/shell/document_tab.h"
#include "app/workbench/shell/main_window.h"
#include "app/workbench/workspaces/net_workspace.h"
#include "tests/support/checks.h"
#include "views/matrix_view.h"
#include "views/net_view.h"

#include <QTemporaryDir>

namespace lambent::test {

/// Gives a test settings and a data folder of its own.
class Home {
public:
    Home();
    QString file(const QString& name) const { return folder_.filePath(name); }

private:
    QTemporaryDir folder_;
};

/// The real window, worked with mouse and keys. Each action waits until the window has answered it.
class Driver {
public:
    /// Only with `resume` does it find the layouts and the unsaved work of earlier windows.
    explicit Driver(const QStringList& inputs = {}, bool wait = true, bool resume = false);

    MainWindow& window() { return window_; }
    DocumentTab& tab() const { return window_.tab(); }
    const Links& links() const { return tab().document().links(); }
    const Analysis& analysis() const { return tab().findChild<NetWorkspace*>()->analysis(); }
    NetView& net() const { return *tab().findChild<NetView*>(); }
    MatrixView& matrices() const { return *tab().findChild<MatrixView*>(); }

    /// The visible widget with this accessible name.
    template <class Widget>
    Widget* find(const QString& name) const {
        for (Widget* widget : window_.findChildren<Widget*>())
            if (widget->accessibleName() == name && widget->isVisible())
                return widget;
        return nullptr;
    }
    /// The text of such a label.
    QString text(const QString& name) const;

    void settle();
    static QPoint placeOf(FigureView& view, Tag tag);
    void hover(FigureView& view, Tag tag);
    void click(FigureView& view, Tag tag);
    void clickAtoms(const std::vector<AtomId>& atoms);
    void drag(AtomId from, AtomId to);
    /// Key sequences, separated by spaces.
    void press(const QString& keys, bool wait = true);
    void enter(const QString& sequent);

private:
    MainWindow window_;
};

/// Calls `answer` on the next modal dialog.
void whenDialog(const std::function<void(QWidget&)>& answer);
/// Types a path into the next file dialog.
void answerWithFile(const QString& path);

} // namespace lambent::test
