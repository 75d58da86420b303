#pragma once

#include "app/workbench/actions/actions.h"

#include <QStatusBar>
#include <QTimer>

class QLabel;
class QProgressBar;
class QToolButton;

namespace lambent {

class DocumentTab;

/// How many proofs remain; and for work that lasts, its progress and a way to stop it.
class StatusLine : public QStatusBar {
public:
    explicit StatusLine(const Actions& actions);

    void present(const DocumentTab& tab);

    /// Stands beside the summary for some seconds.
    void notice(const QString& text);

private:
    QLabel* summary_;
    QLabel* notice_;
    QProgressBar* progress_;
    QToolButton* stop_;
    QToolButton* goOn_;
    QTimer lasting_;
};

} // namespace lambent
