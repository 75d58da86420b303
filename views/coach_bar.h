#pragma once

#include "views/message_strip.h"

#include <QFrame>

class QBoxLayout;

namespace lambent {

/// A tinted band above the net that says what to do: a title, the task, perhaps an answer to it, and buttons.
class CoachBar : public QFrame {
public:
    explicit CoachBar(QWidget* parent = nullptr);

    void setTask(const QString& title, const QString& text);
    /// The feedback keeps a line of its own from the first call on, even if the message is empty.
    void setFeedback(const Message& message);
    /// Adds a push button that is visible only while the action is enabled.
    void addButton(QAction* action);

private:
    QLabel* title_;
    QLabel* task_;
    QLabel* feedback_;
    QBoxLayout* buttons_;
};

} // namespace lambent
