#pragma once

#include "core/document/document.h"
#include "core/rules/rulebook.h"

#include <QWidget>

class QComboBox;

namespace lambent {

/// The choices that stand beside the input line.

/// For a net: the calculus and the level of pruning.
class NetSettingsBar : public QWidget {
    Q_OBJECT

public:
    NetSettingsBar();
    void present(const Document& document);

signals:
    void calculusChosen(lambent::Calculus calculus);
    void pruningChosen(lambent::Pruning pruning);

private:
    QComboBox* calculus_;
    QComboBox* pruning_;
};

/// For a rulebook: a box for each setting that has more than one choice.
class RuleSettingsBar : public QWidget {
    Q_OBJECT

public:
    RuleSettingsBar();
    /// Shows the question's settings. A box is left blank if the question's value no longer applies.
    void present(const std::shared_ptr<const Rulebook>& rules, const Question& question);

signals:
    void settingChosen(const std::string& key, const std::string& value);

private:
    void offer(const Rulebook& rules);

    std::shared_ptr<const Rulebook> rules_;
    std::vector<std::pair<Setting, QComboBox*>> settings_;
};

} // namespace lambent
