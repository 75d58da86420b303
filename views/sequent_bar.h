#pragma once

#include "core/document/document.h"
#include "core/rules/rulebook.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;

namespace lambent {

class InputError;

/// The line where the sequent or the sentence is typed, its settings, and below them the document's note or an
/// error.
class SequentBar : public QWidget {
    Q_OBJECT

public:
    explicit SequentBar(QWidget* parent = nullptr);

    /// A rulebook has its own settings, in place of the calculus and the pruning.
    void present(const Document& document, const std::string& draft, const std::shared_ptr<const Rulebook>& rules,
                 const std::string& warning);
    /// Says what is wrong with the text, and selects the place.
    void showError(const InputError& error);
    void edit();

signals:
    void drafted(const std::string& text);
    void entered();
    void calculusChosen(lambent::Calculus calculus);
    void pruningChosen(lambent::Pruning pruning);
    void settingChosen(const std::string& key, const std::string& value);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void say(const QString& text, bool error);

    void offerSettings(const std::shared_ptr<const Rulebook>& rules);
    void showSettings(const Question& question);

    std::shared_ptr<const Rulebook> rules_;
    std::vector<std::pair<Setting, QComboBox*>> settings_;
    QWidget* ofNet_;
    QWidget* ofRules_;
    QLineEdit* line_;
    QComboBox* calculus_;
    QComboBox* pruning_;
    QLabel* below_;
    std::string input_;
};

} // namespace lambent
