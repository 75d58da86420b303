#include "views/sequent_bar.h"

#include "core/support/error.h"
#include "views/controls.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>

namespace lambent {

namespace {

QWidget* newSettingsRow() {
    auto* holder = new QWidget;
    QBoxLayout* row = newRow(holder);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(6);
    return holder;
}

void addSettingTo(QWidget& holder, const QString& name, QComboBox* box) {
    QLabel* label = plainLabel(Tone::Muted, name);
    label->setContentsMargins(8, 0, 0, 0);
    box->setAccessibleName(name);
    holder.layout()->addWidget(label);
    holder.layout()->addWidget(box);
}

} // namespace

SequentBar::SequentBar(QWidget* parent)
    : QWidget(parent), ofNet_(newSettingsRow()), ofRules_(newSettingsRow()), line_(new QLineEdit),
      calculus_(new QComboBox), pruning_(new QComboBox), below_(plainLabel(Tone::Muted)) {
    line_->setFont(typewriterFont());
    line_->setAccessibleName(tr("Sequent"));
    line_->setObjectName("sequent");
    line_->setMaxLength(std::numeric_limits<int>::max());
    line_->setTextMargins(4, 2, 4, 2);
    line_->installEventFilter(this);

    for (const CalculusRow& row : calculusRows) {
        calculus_->addItem(qString(row.name));
        calculus_->setItemData(calculus_->count() - 1, qString(row.description), Qt::ToolTipRole);
    }
    pruning_->addItems({tr("Exact"), tr("Moot’s filters"), tr("Off")});
    below_->setAccessibleName(tr("Note"));
    below_->setWordWrap(true);
    below_->setContentsMargins(12, 0, 12, 3);

    QBoxLayout* row = newRow();
    row->setContentsMargins(10, 8, 10, 5);
    row->setSpacing(6);
    row->addWidget(line_, 1);
    addSettingTo(*ofNet_, tr("Calculus"), calculus_);
    addSettingTo(*ofNet_, tr("Pruning"), pruning_);
    row->addWidget(ofNet_);
    row->addWidget(ofRules_);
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

void SequentBar::offerSettings(const std::shared_ptr<const Rulebook>& rules) {
    rules_ = rules;
    settings_.clear();
    qDeleteAll(ofRules_->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    for (const Setting& setting : rules ? rules->settings() : std::vector<Setting>()) {
        if (setting.choices.size() < 2)
            continue;
        auto* box = new QComboBox;
        for (const Setting::Choice& choice : setting.choices) {
            box->addItem(qString(choice.value));
            offerChoice(*box, box->count() - 1, qString(choice.whyNot));
        }
        connect(box, &QComboBox::textActivated, this,
                [this, key = setting.key](const QString& value) { emit settingChosen(key, value.toStdString()); });
        addSettingTo(*ofRules_, qString(setting.title), box);
        settings_.emplace_back(setting, box);
    }
}

/// A choice that no longer applies is left blank.
void SequentBar::showSettings(const Question& question) {
    for (const auto& [setting, box] : settings_) {
        try {
            box->setCurrentText(qString(setting.valueIn(question)));
        } catch (const InputError&) {
            box->setCurrentIndex(-1);
        }
    }
    line_->setPlaceholderText(qString(rules_->prompt(question)));
}

void SequentBar::present(const Document& document, const std::string& draft,
                         const std::shared_ptr<const Rulebook>& rules, const std::string& warning) {
    if (rules != rules_)
        offerSettings(rules);
    ofNet_->setVisible(!rules);
    ofRules_->setVisible(!settings_.empty());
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
    if (rules)
        showSettings({document.sentence, document.settings});
    if (draft != input_ && rules)
        say(tr("Press Enter to run this."), false);
    else if (draft != input_)
        say(input_.empty() ? tr("Press Enter to draw the net.")
                           : tr("Press Enter to draw the new net, or Esc to go back to the one below."),
            false);
    else if (!warning.empty())
        say(qString(warning + " " + document.note), false);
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
