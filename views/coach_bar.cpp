#include "views/coach_bar.h"

#include "views/paint/fonts.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace lambent {

CoachBar::CoachBar(QWidget* parent)
    : QFrame(parent), title_(plainLabel(Tone::Accent)), task_(plainLabel()), feedback_(plainLabel()),
      buttons_(new QHBoxLayout) {
    setObjectName("coach");
    title_->setObjectName("lesson");
    title_->setAccessibleName(tr("Lesson"));
    task_->setAccessibleName(tr("Task"));
    feedback_->setAccessibleName(tr("Feedback"));
    feedback_->hide();

    QBoxLayout* texts = newColumn();
    texts->setSpacing(3);
    for (QLabel* label : {title_, task_, feedback_}) {
        label->setWordWrap(true);
        texts->addWidget(label);
    }
    QBoxLayout* row = newRow(this);
    row->setContentsMargins(14, 9, 12, 9);
    row->setSpacing(18);
    buttons_->setSpacing(6);
    row->addLayout(texts, 1);
    row->addLayout(buttons_);
}

void CoachBar::setTask(const QString& title, const QString& text) {
    title_->setText(title);
    task_->setText(text);
}

void CoachBar::setFeedback(const Message& message) {
    feedback_->setText((message.tone == Tone::Blame    ? "✕ "
                        : message.tone == Tone::Accent ? "✓ "
                                                       : "") +
                       qString(message.text));
    setTone(*feedback_, message.tone);
    feedback_->show();
}

void CoachBar::addButton(QAction* action) {
    auto* button = new QPushButton(action->iconText(), this);
    button->setAccessibleName(action->iconText());
    button->setToolTip(action->toolTip());
    button->setFocusPolicy(Qt::NoFocus);
    button->setVisible(action->isEnabled());
    connect(button, &QPushButton::clicked, action, &QAction::trigger, Qt::QueuedConnection);
    connect(action, &QAction::enabledChanged, button, &QWidget::setVisible);
    buttons_->addWidget(button);
}

} // namespace lambent
