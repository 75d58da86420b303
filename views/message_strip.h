#pragma once

#include "views/controls.h"

#include <QWidget>
#include <string>

namespace lambent {

struct Message {
    std::string text;
    Tone tone = Tone::Muted;
};

/// Two lines under a figure that say what is pointed at. A sign repeats what the colour says, and a button looks
/// a term of the message up in the glossary. Its height is fixed,
/// so that the figure does not move under the mouse.
class MessageStrip : public QWidget {
    Q_OBJECT

public:
    explicit MessageStrip(const QString& name, QWidget* parent = nullptr);

    void setMessage(const Message& message);
    const QString& text() const { return plain_; }

    QSize sizeHint() const override { return {0, 2 * fontMetrics().lineSpacing() + 9}; }
    QSize minimumSizeHint() const override { return sizeHint(); }
    bool hasHeightForWidth() const override { return false; }

private:
    QLabel* sign_;
    QLabel* text_;
    QString plain_;
};

} // namespace lambent
