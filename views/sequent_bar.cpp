#include "views/sequent_bar.h"

#include "core/support/error.h"
#include "views/controls.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFontDatabase>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>

namespace lambent {

SequentBar::SequentBar(QWidget* parent)
    : QWidget(parent), line_(new QLineEdit), calculus_(new QComboBox), pruning_(new QComboBox),
      below_(plainLabel(Tone::Muted)) {
    QFont typewriter = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    typewriter.setPointSizeF(font().pointSizeF() + 1.5);
    line_->setFont(typewriter);
    line_->setAccessibleName(tr("Sequent"));

    line_->setMaxLength(std::numeric_limits<int>::max());
    line_->setTextMargins(4, 2, 4, 2);
    line_->installEventFilter(this);

    const QStringList meanings{tr("The Lambek calculus"),
                               tr("The Lambek calculus with empty antecedents"),
                               tr("The non-associative Lambek calculus"),
                               tr("Commutative: multiplicative intuitionistic linear logic"),
                               tr("Slashes in several modes, each associative or not"),
                               tr("With split and wrap: ↑ and ↓"),
                               tr("With left and right heads, and head adjunction")};
    for (const Calculus calculus : allCalculi) {
        calculus_->addItem(qString(nameOf(calculus)));
        calculus_->setItemData(calculus_->count() - 1, meanings[calculus_->count() - 1], Qt::ToolTipRole);
    }
    pruning_->addItems({tr("Exact"), tr("Moot’s filters"), tr("Off")});
    below_->setAccessibleName(tr("Note"));
    below_->setWordWrap(true);
    below_->setContentsMargins(12, 0, 12, 3);

    QBoxLayout* row = newRow();
    row->setContentsMargins(10, 8, 10, 5);
    row->setSpacing(6);
    row->addWidget(line_, 1);
    for (const auto& [name, box] : {std::pair{tr("Calculus"), calculus_}, {tr("Pruning"), pruning_}}) {
        box->setAccessibleName(name);
        row->addSpacing(8);
        row->addWidget(plainLabel(Tone::Muted, name));
        row->addWidget(box);
    }
    QBoxLayout* column = newColumn(this);
    column->addLayout(row);
    column->addWidget(below_);

    connect(line_, &QLineEdit::textEdited, this, [this](const QString& text) { emit drafted(text.toStdString()); });
    connect(line_, &QLineEdit::returnPressed, this, &SequentBar::entered);
    connect(calculus_, &QComboBox::activated, this,
            [this](int index) { emit calculusChosen(allCalculi.at(index)); });
    connect(pruning_, &QComboBox::activated, this,
            [this](int index) { emit pruningChosen(static_cast<Pruning>(index)); });
}

void SequentBar::present(const Document& document, const std::string& draft) {
    input_ = document.input();
    const QString example =
        document.notation == Notation::Ccg ? R"(NP, S\NP/NP, NP => S)" : R"(np, (np\s)/np, np => s)";
    line_->setPlaceholderText(
        (document.grammar ? tr("A sentence, or a sequent such as  ") : tr("A sequent, such as  ")) + example);
    if (line_->text() != qString(draft)) {
        line_->setText(qString(draft));
        line_->setCursorPosition(0);
    }
    calculus_->setCurrentIndex(static_cast<int>(document.calculus));
    pruning_->setCurrentIndex(static_cast<int>(document.pruning));
    if (draft != input_)
        say(input_.empty() ? tr("Press Enter to draw the net.")
                           : tr("Press Enter to draw the new net, or Esc to go back to the one below."),
            false);
    else if (document.note.empty() && document.notation == Notation::Ccg)
        say(tr(R"(CCG notation: S\NP wants an NP on its left.)"), false);
    else
        say(qString(document.note), false);
}

void SequentBar::say(const QString& text, bool error) {
    below_->setText(text);
    setTone(*below_, error ? Tone::Blame : Tone::Muted);
}

void SequentBar::showError(const InputError& error) {
    const auto column = static_cast<qsizetype>(error.column());
    say("✕ " + (column > 0 ? tr("Column %1: ").arg(column) : "") + qString(error.what()), true);
    line_->setFocus();
    if (column > 0) { // columns count code points, and the line counts UTF-16 units
        const std::u32string before = line_->text().toStdU32String().substr(0, column - 1);
        const auto start = static_cast<int>(QString::fromStdU32String(before).size());
        line_->setCursorPosition(start);
        line_->cursorForward(true);
    }
}

void SequentBar::edit() {
    line_->setFocus();
    line_->selectAll();
}

/// With nothing typed, Undo is the document's.
bool SequentBar::eventFilter(QObject* watched, QEvent* event) {
    const auto* key = event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
    if (key != nullptr && line_->text() == qString(input_) &&
        (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)))
        return true;
    return QWidget::eventFilter(watched, event);
}

void SequentBar::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape)
        emit drafted(input_);
    else
        QWidget::keyPressEvent(event);
}

} // namespace lambent
