#include "views/input_bar.h"

#include "core/support/error.h"
#include "views/controls.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace lambent {

InputBar::InputBar(QWidget* parent)
    : QWidget(parent), row_(newRow()), line_(new QLineEdit), sentence_(plainLabel()),
      opener_(flatButton(tr("Edit"), tr("Edit the sequent or sentence (Ctrl+L)"))),
      below_(plainLabel(Tone::Muted)) {
    line_->setFont(typewriterFont());
    line_->setAccessibleName(tr("Sequent"));
    line_->setObjectName("sequent");
    line_->setMaxLength(std::numeric_limits<int>::max());
    line_->setTextMargins(4, 2, 4, 2);
    line_->installEventFilter(this);

    sentence_->setAccessibleName(tr("Sentence"));
    sentence_->setObjectName("sentence");
    sentence_->setWordWrap(true);
    sentence_->setCursor(Qt::IBeamCursor);
    sentence_->installEventFilter(this);
    sentence_->hide();
    opener_->setFocusPolicy(Qt::NoFocus);
    opener_->hide();
    connect(opener_, &QToolButton::clicked, this, &InputBar::edit);

    below_->setAccessibleName(tr("Note"));
    below_->setWordWrap(true);
    below_->setContentsMargins(12, 0, 12, 3);

    row_->setContentsMargins(10, 8, 10, 5);
    row_->setSpacing(6);
    row_->addWidget(line_, 1);
    row_->addWidget(sentence_, 1);
    row_->addWidget(opener_);
    QBoxLayout* column = newColumn(this);
    column->addLayout(row_);
    column->addWidget(below_);

    connect(line_, &QLineEdit::textEdited, this, [this](const QString& text) { emit drafted(text.toStdString()); });
    connect(line_, &QLineEdit::returnPressed, this, &InputBar::entered);
}

void InputBar::addSettings(QWidget* settings) {
    row_->addWidget(settings);
    for (QWidget* before = line_; QWidget * box : settings->findChildren<QComboBox*>())
        setTabOrder(std::exchange(before, box), box);
}

void InputBar::present(const std::string& input, const std::string& draft, const InputPrompt& prompt) {
    input_ = input;
    line_->setPlaceholderText(prompt.placeholder);
    if (line_->text() != qString(draft)) {
        line_->setText(qString(draft));
        line_->setCursorPosition(0);
    }
    say(draft != input ? prompt.pending : prompt.note, false);
    constexpr qsizetype mostLetters = 420; // three or four lines; a longer text is read in the net
    sentence_->setText(prompt.sentence.size() > mostLetters ? prompt.sentence.left(mostLetters) + "…"
                                                            : prompt.sentence);
    showSentenceOrLine(line_->hasFocus());
}

/// A sentence that is the input itself stays in the line, as long as it fits there.
void InputBar::showSentenceOrLine(bool editing) {
    constexpr int shortSentence = 70;
    const bool fits = sentence_->text() == line_->text() && line_->text().size() <= shortSentence;
    const bool asSentence = !editing && !fits && !sentence_->text().isEmpty() && line_->text() == qString(input_);
    sentence_->setMinimumHeight(line_->sizeHint().height());
    line_->setVisible(!asSentence);
    sentence_->setVisible(asSentence);
    opener_->setVisible(asSentence);
    below_->setVisible(!asSentence || !below_->text().isEmpty());
}

void InputBar::say(const QString& text, bool error) {
    setProse(*below_, text);
    setTone(*below_, error ? Tone::Blame : Tone::Muted);
}

void InputBar::showError(const InputError& error) {
    const auto column = static_cast<qsizetype>(error.column());
    say("✕ " + (column > 0 ? tr("Column %1: ").arg(column) : "") + qString(error.what()), true);
    showSentenceOrLine(true);
    line_->setFocus();
    if (column > 0) { // columns count code points, and the line counts UTF-16 units
        const std::u32string before = line_->text().toStdU32String().substr(0, column - 1);
        const auto start = static_cast<int>(QString::fromStdU32String(before).size());
        line_->setCursorPosition(start);
        line_->cursorForward(true);
    }
}

void InputBar::edit() {
    showSentenceOrLine(true);
    line_->setFocus();
    line_->selectAll();
}

/// While the line has no pending edit, leaves the Undo and Redo shortcuts to the document.
bool InputBar::eventFilter(QObject* watched, QEvent* event) {
    if (watched == sentence_ && event->type() == QEvent::MouseButtonRelease)
        edit();
    if (watched == line_ && event->type() == QEvent::FocusOut) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        if (reason != Qt::PopupFocusReason && reason != Qt::ActiveWindowFocusReason &&
            reason != Qt::MenuBarFocusReason)
            QMetaObject::invokeMethod(
                this, [this] { showSentenceOrLine(line_->hasFocus()); }, Qt::QueuedConnection);
    }
    const auto* key = event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
    if (key != nullptr && line_->text() == qString(input_) &&
        (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)))
        return true;
    return QWidget::eventFilter(watched, event);
}

void InputBar::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape)
        emit drafted(input_);
    else
        QWidget::keyPressEvent(event);
}

} // namespace lambent
