#include "app/workbench/actions/actions.h"

#include "views/controls.h"
#include "views/icons.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace lambent {

Actions::Actions(QMenuBar& bar) {
    for (const MenuRow& menuRow : menuRows()) {
        QMenu* menu = bar.addMenu(qString(menuRow.title));
        for (const ActionRow& row : menuRow.actions) {
            if ((row.flags & ActionRow::NewGroup) != 0)
                menu->addSeparator();
            QAction* action = menu->addAction(qString(row.text));
            action->setShortcuts(QKeySequence::listFromString(qString(row.keys)));
            action->setCheckable((row.flags & ActionRow::Checkable) != 0);
            action->setToolTip(action->iconText() + " (" + action->shortcut().toString(QKeySequence::NativeText) +
                               ")");
            if (!row.button.empty())
                action->setIconText(qString(row.button));
            if (!row.icon.empty())
                action->setIcon(iconNamed(row.icon));
            action->setIconVisibleInMenu(!action->isCheckable()); // it would hide the tick
            connect(action, &QAction::triggered, this, [this, name = row.name] { emit triggered(name); });
            entries_[row.name] = {row, action};
            if (row.name == "file.open")
                recent_ = menu->addMenu(tr("Open &Recent"));
        }
    }
}

void addButtons(QBoxLayout& row, const Actions& actions, std::initializer_list<const char*> names) {
    for (const char* name : names) {
        const ActionRow& own = actions.row(name);
        QToolButton* button =
            own.button.empty() && !own.icon.empty() ? iconButton(actions[name]) : flatButton(actions[name]);
        button->setFocusPolicy(Qt::NoFocus);
        row.addWidget(button);
    }
}

void addButtonStrip(QBoxLayout& row, const Actions& actions, std::initializer_list<std::string_view> names) {
    auto* strip = new QToolBar;
    strip->setObjectName("strip");
    strip->setToolButtonStyle(Qt::ToolButtonTextOnly);
    strip->layout()->setContentsMargins(0, 0, 0, 0);
    for (const std::string_view name : names) {
        QAction* action = name.empty() ? strip->addSeparator() : actions[std::string(name)];
        if (name.empty())
            continue;
        strip->addAction(action);
        strip->widgetForAction(action)->setProperty("flat", true);
        strip->widgetForAction(action)->setAccessibleName(action->text().remove('&'));
    }
    if (auto* more = strip->findChild<QToolButton*>("qt_toolbar_ext_button"))
        more->setAccessibleName(Actions::tr("More buttons"));
    row.addWidget(strip);
}

QString Actions::keysHelp() {
    const std::vector<std::pair<QString, QString>> keys{
        {"← →", tr("the next atom; with an atom in hand, its next partner")},
        {"Shift+← →", tr("the next atom, also one that is ruled out, to hear why")},
        {"↑ ↓", tr("the next atom without a link")},
        {"Home, End, digits", tr("the first atom, the last, or the one with that number")},
        {"Enter, Space", tr("take the atom in hand, or link it to the one in hand")},
        {"Delete", tr("remove the atom’s link")},
        {"Esc", tr("let go")},
        {"Menu", tr("mark the atom’s link or word, as a right click does")},
        {"Shift+F6", tr("on to the matrices, where the arrows move between cells")},
        {"F6",
         tr("on to the choices: a digit answers, Delete rules an option out, Backspace takes an answer back")},
    };
    QString html = "<p>" + tr("In the net:") + "</p><table cellpadding=3>";
    for (const auto& [key, meaning] : keys)
        html += "<tr><td><b>" + key + "</b></td><td>" + meaning + "</td></tr>";
    return html + "</table><p>" +
           tr("Drag the background to pan, and turn the wheel with Ctrl to zoom. The menus show all other keys.") +
           "</p>";
}

} // namespace lambent
