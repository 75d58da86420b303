#include "views/settings_bars.h"

#include "core/support/error.h"
#include "views/controls.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

namespace lambent {
namespace {

void makeSettingsRow(QWidget& holder) {
    QBoxLayout* row = newRow(&holder);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(6);
}

void addSettingTo(QWidget& holder, const QString& name, QComboBox* box) {
    QLabel* label = plainLabel(Tone::Muted, name);
    label->setContentsMargins(8, 0, 0, 0);
    box->setAccessibleName(name);
    holder.layout()->addWidget(label);
    holder.layout()->addWidget(box);
}

} // namespace

NetSettingsBar::NetSettingsBar() : calculus_(new QComboBox), pruning_(new QComboBox) {
    for (const CalculusRow& row : calculusRows) {
        calculus_->addItem(qString(row.name));
        calculus_->setItemData(calculus_->count() - 1, qString(row.description), Qt::ToolTipRole);
    }
    pruning_->addItems({tr("Exact"), tr("Moot’s filters"), tr("Off")});
    makeSettingsRow(*this);
    addSettingTo(*this, tr("Calculus"), calculus_);
    addSettingTo(*this, tr("Pruning"), pruning_);
    connect(calculus_, &QComboBox::activated, this,
            [this](int index) { emit calculusChosen(allCalculi.at(index)); });
    connect(pruning_, &QComboBox::activated, this,
            [this](int index) { emit pruningChosen(static_cast<Pruning>(index)); });
}

void NetSettingsBar::present(const Document& document) {
    calculus_->setCurrentIndex(static_cast<int>(document.calculus));
    pruning_->setCurrentIndex(static_cast<int>(document.pruning));
}

RuleSettingsBar::RuleSettingsBar() {
    makeSettingsRow(*this);
}

void RuleSettingsBar::offer(const Rulebook& rules) {
    settings_.clear();
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    for (const Setting& setting : rules.settings()) {
        if (setting.choices.size() < 2)
            continue;
        auto* box = new QComboBox;
        for (const Setting::Choice& choice : setting.choices) {
            box->addItem(qString(choice.value));
            offerChoice(*box, box->count() - 1, qString(choice.whyNot));
        }
        connect(box, &QComboBox::textActivated, this,
                [this, key = setting.key](const QString& value) { emit settingChosen(key, value.toStdString()); });
        addSettingTo(*this, qString(setting.title), box);
        settings_.emplace_back(setting, box);
    }
}

void RuleSettingsBar::present(const std::shared_ptr<const Rulebook>& rules, const Question& question) {
    if (std::exchange(rules_, rules) != rules)
        offer(*rules);
    for (const auto& [setting, box] : settings_) {
        try {
            box->setCurrentText(qString(setting.valueIn(question)));
        } catch (const InputError&) {
            box->setCurrentIndex(-1);
        }
    }
}

} // namespace lambent
