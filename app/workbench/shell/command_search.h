#pragma once

#include "app/workbench/actions/actions.h"

#include <QDialog>

class QLineEdit;
class QTreeWidget;

namespace lambent {

/// Finds an action by some words of its name or its menu.
class CommandSearch : public QDialog {
    Q_OBJECT

public:
    CommandSearch(const Actions& actions, QWidget* parent);

    /// Once the dialog is accepted: the name of the action, which is enabled.
    std::string chosen() const;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void fill();
    void acceptIfEnabled();

    const Actions* actions_;
    QLineEdit* line_;
    QTreeWidget* found_;
};

} // namespace lambent
