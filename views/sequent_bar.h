#pragma once

#include "core/formats/document.h"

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

    void present(const Document& document, const std::string& draft);
    /// Says what is wrong with the text, and selects the place.
    void showError(const InputError& error);
    void edit();

signals:
    void drafted(const std::string& text);
    void entered();
    void calculusChosen(lambent::Calculus calculus);
    void pruningChosen(lambent::Pruning pruning);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void say(const QString& text, bool error);

    QLineEdit* line_;
    QComboBox* calculus_;
    QComboBox* pruning_;
    QLabel* below_;
    std::string input_;
};

} // namespace lambent
