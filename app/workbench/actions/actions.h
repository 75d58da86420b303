#pragma once

#include "app/workbench/actions/action_table.h"

#include <QObject>
#include <map>

class QAction;
class QBoxLayout;
class QMenu;
class QMenuBar;

namespace lambent {

/// Holds a QAction for each row of the action table, and the menus. What an action does is up to a Handler.
class Actions : public QObject {
    Q_OBJECT

public:
    struct Entry {
        ActionRow row;
        QAction* action = nullptr;
    };

    explicit Actions(QMenuBar& bar);

    /// operator[] and row() require a name that is in the table.
    QAction* operator[](const std::string& name) const { return entries_.at(name).action; }
    const ActionRow& row(const std::string& name) const { return entries_.at(name).row; }
    const std::map<std::string, Entry>& all() const { return entries_; }
    QMenu& recentMenu() const { return *recent_; }
    /// A table of the keys that work in the net, as HTML.
    static QString keysHelp();

signals:
    void triggered(const std::string& name);

private:
    std::map<std::string, Entry> entries_;
    QMenu* recent_ = nullptr;
};

/// Adds a button for each action, with its icon if it has no text for a button. The buttons never take the focus
/// from the figure, since each has its shortcut.
void addButtons(QBoxLayout& row, const Actions& actions, std::initializer_list<const char*> names);
/// The same with texts, in a strip whose last buttons go into a menu when there is no room for them. An empty name
/// stands for a separator.
void addButtonStrip(QBoxLayout& row, const Actions& actions, std::initializer_list<std::string_view> names);

} // namespace lambent
