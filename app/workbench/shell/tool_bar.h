#pragma once

#include "app/workbench/actions/actions.h"

#include <QToolBar>

class QToolButton;

namespace lambent {

/// The commonest actions as icons. Some have their names beside them, as long as the window is wide enough.
class ToolBar : public QToolBar {
public:
    explicit ToolBar(const Actions& actions);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QToolButton* addButtonFor(QAction* action);
    void addGroup(std::initializer_list<const char*> names, int rank = 0);
    void addMenu(const QString& name, std::initializer_list<const char*> names);
    void fitNames();

    const Actions* actions_;
    std::vector<std::pair<QToolButton*, int>> named_; // each with its rank: the names of rank 1 go first
};

} // namespace lambent
