#include "app/workbench/shell/tool_bar.h"

#include "views/controls.h"

#include <QLayout>
#include <QMenu>
#include <QToolButton>

namespace lambent {

ToolBar::ToolBar(const Actions& actions) : actions_(&actions) {
    setAccessibleName(tr("Tools"));
    setObjectName("tools");
    setMovable(false);
    toggleViewAction()->setVisible(false);
    addGroup({"file.open", "file.save", "file.export"});
    addGroup({"edit.undo", "edit.redo"});
    addGroup({"links.forced", "links.hint", "links.finish", "links.clear"}, 2);
    addGroup({"links.phrase", "results.previous", "results.next"});
    addGroup({"view.net", "view.essential", "view.graph", "view.switching", "view.ambiguity"});
    addMenu(tr("Detail"), {"detail.fit", "detail.trees", "detail.compact", "detail.folded", "net.oneLine"});
    addMenu(tr("Marks"), {"marks.edit", "marks.refusal", "marks.compare", "marks.clear"});
    addGroup({"zoom.out", "zoom.in", "zoom.fit"});
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addWidget(gap);
    addGroup({"layout.linking", "layout.stepping", "layout.grammar"}, 1);
    addGroup({"help.search"});
    if (auto* more = findChild<QToolButton*>("qt_toolbar_ext_button"))
        more->setAccessibleName(tr("More tools"));
    followFont(*this, [this] {
        setIconSize(QSize(1, 1) * (fontMetrics().height() + 4));
        fitNames();
    });
}

QToolButton* ToolBar::addButtonFor(QAction* action) {
    addAction(action);
    auto* button = static_cast<QToolButton*>(widgetForAction(action));
    button->setProperty("flat", true);
    button->setAccessibleName(action->text().remove('&'));
    return button;
}

/// With a `rank`, the buttons have their names while there is room.
void ToolBar::addGroup(std::initializer_list<const char*> names, int rank) {
    if (!actions().isEmpty() && !actions().back()->text().isEmpty())
        addSeparator();
    for (const char* name : names)
        if (QToolButton* button = addButtonFor((*actions_)[name]); rank > 0)
            named_.emplace_back(button, rank);
}

void ToolBar::addMenu(const QString& name, std::initializer_list<const char*> names) {
    auto* menu = new QMenu(name, this);
    for (const char* action : names)
        menu->addAction((*actions_)[action]);
    menu->menuAction()->setIconText(name + " ▾");
    addButtonFor(menu->menuAction())->setPopupMode(QToolButton::InstantPopup);
}

void ToolBar::fitNames() {
    for (int least = 1; least <= 3; ++least) {
        for (const auto& [button, rank] : named_)
            button->setToolButtonStyle(rank >= least ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
        layout()->invalidate();
        if (sizeHint().width() <= width())
            return;
    }
}

void ToolBar::resizeEvent(QResizeEvent* event) {
    QToolBar::resizeEvent(event);
    fitNames();
}

} // namespace lambent
