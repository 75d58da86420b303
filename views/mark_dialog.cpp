#include "views/mark_dialog.h"

#include "core/figure/logic_text.h"
#include "core/net/mentions.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "views/controls.h"
#include "views/paint/fonts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace lambent {
namespace {

/// The value chosen in a box whose first item is "none", and whose other items are the enumerators in order.
template <class Value>
std::optional<Value> choiceIn(const QComboBox& box) {
    return box.currentIndex() <= 0 ? std::nullopt : std::optional(static_cast<Value>(box.currentIndex() - 1));
}

template <class Value>
void choose(QComboBox& box, std::optional<Value> value) {
    box.setCurrentIndex(value ? static_cast<int>(*value) + 1 : 0);
}

} // namespace

MarkDialog::MarkDialog(const Frame& frame, Links links, Marks marks, const Mark& first, QWidget* parent)
    : QDialog(parent), links_(std::move(links)), marks_(std::move(marks)), form_(new QFormLayout(this)),
      on_(new QComboBox), link_(new QComboBox), from_(new QComboBox), to_(new QComboBox),
      bold_(new QCheckBox(tr("&Emphasised"))), dashed_(new QCheckBox(tr("&Dashed"))), colour_(new QComboBox),
      label_(new QLineEdit), detail_(new QComboBox), fault_(plainLabel(Tone::Blame)) {
    setWindowTitle(tr("Mark"));
    for (const Link link : links_)
        link_->addItem(qString(frame.label(link.low) + "–" + frame.label(link.high)));
    for (int word = 0; word < wordCountOf(frame); ++word)
        for (QComboBox* box : {from_, to_})
            box->addItem(qString(std::to_string(word + 1) + "  " +
                                 shortened(toString(wordText(frame.sequent(), word)), 40)));
    on_->addItems({tr("A link"), tr("A word"), tr("A subnet: several words")});
    offerChoice(*on_, 0, links_.empty() ? tr("No link is made.") : QString());
    for (const int index : {1, 2})
        offerChoice(*on_, index, from_->count() == 0 ? tr("There are no words.") : QString());
    colour_->addItems({tr("None"), tr("Blue"), tr("Red"), tr("Green"), tr("Orange"), tr("Purple")});
    detail_->addItems({tr("As the whole net"), tr("Trees"), tr("Compact"), tr("Folded")});
    fault_->setWordWrap(true);

    const std::vector<std::pair<QString, QWidget*>> rows{
        {tr("&On"), on_}, {tr("Lin&k"), link_},     {tr("&Word"), from_},   {tr("&Up to"), to_},     {{}, bold_},
        {{}, dashed_},    {tr("Colou&r"), colour_}, {tr("&Label"), label_}, {tr("De&tail"), detail_}};
    for (const auto& [name, field] : rows) {
        const auto* check = qobject_cast<QCheckBox*>(field);
        field->setAccessibleName(QString(check != nullptr ? check->text() : name).remove('&'));
        form_->addRow(name, field);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    const QPushButton* remove = buttons->addButton(tr("Re&move"), QDialogButtonBox::ResetRole);
    form_->addRow(fault_);
    form_->addRow(buttons);

    on_->setCurrentIndex(static_cast<int>(first.on));
    if (first.isOnWords()) {
        from_->setCurrentIndex(first.at.first - 1);
        to_->setCurrentIndex(first.at.last - 1);
    } else {
        link_->setCurrentIndex(static_cast<int>(std::ranges::find(links_, first.link()) - links_.begin()));
    }
    showStyle({.bold = true});
    showTarget();
    for (const QComboBox* box : {on_, link_, from_, to_})
        connect(box, &QComboBox::currentIndexChanged, this, &MarkDialog::showTarget);
    connect(buttons, &QDialogButtonBox::accepted, this, &MarkDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(remove, &QPushButton::clicked, this, [this] {
        showStyle({});
        accept();
    });
    label_->setFocus();
}

Mark MarkDialog::target() const {
    const auto on = static_cast<Mark::On>(on_->currentIndex());
    if (on == Mark::On::Link)
        return {on, {links_.at(link_->currentIndex()).low, links_.at(link_->currentIndex()).high}};
    const int from = from_->currentIndex() + 1;
    const int to = on == Mark::On::Word ? from : to_->currentIndex() + 1;
    return {on, {std::min(from, to), std::max(from, to)}};
}

/// Shows the fields for the chosen target, and its mark's style. For an unmarked target the style stays as it is.
void MarkDialog::showTarget() {
    const Mark chosen = target();
    form_->setRowVisible(link_, !chosen.isOnWords());
    form_->setRowVisible(from_, chosen.isOnWords());
    form_->setRowVisible(to_, chosen.on == Mark::On::Subnet);
    form_->setRowVisible(detail_, chosen.isOnWords());
    if (const Mark old = markOn(marks_, chosen); old != chosen)
        showStyle(old);
}

void MarkDialog::showStyle(const Mark& mark) {
    bold_->setChecked(mark.bold);
    dashed_->setChecked(mark.dashed);
    choose(*colour_, mark.colour);
    label_->setText(qString(mark.label));
    choose(*detail_, mark.detail);
}

Mark MarkDialog::mark() const {
    Mark mark = target();
    mark.bold = bold_->isChecked();
    mark.dashed = dashed_->isChecked();
    mark.colour = choiceIn<MarkColour>(*colour_);
    mark.label = toNfc(trimmed(label_->text().toStdString()));
    mark.detail = mark.isOnWords() ? choiceIn<Detail>(*detail_) : std::nullopt;
    return mark;
}

void MarkDialog::accept() {
    try {
        checkStyle(mark());
        QDialog::accept();
    } catch (const InputError& error) {
        fault_->setText(qString(error.what()));
    }
}

} // namespace lambent
