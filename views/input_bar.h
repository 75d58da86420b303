#pragma once

#include <QWidget>
#include <string>

class QBoxLayout;
class QLabel;
class QLineEdit;
class QToolButton;

namespace lambent {

class InputError;

/// What the input bar says to the user.
struct InputPrompt {
    QString placeholder; ///< in the line, while that is empty
    QString pending;     ///< under the line, while its text has not been entered
    QString note;        ///< under the line otherwise
    QString sentence;    ///< the words of the input, if it has any
};

/// The line where the sequent or the sentence is typed, with settings beside it, and a note or an error below.
/// While nobody edits it, a sentence stands in its place, whole and in as many lines as it needs.
class InputBar : public QWidget {
    Q_OBJECT

public:
    explicit InputBar(QWidget* parent = nullptr);

    /// Shows the widget beside the line, until the widget is deleted.
    void addSettings(QWidget* settings);
    /// `input` is what has been entered, and `draft` what stands in the line.
    void present(const std::string& input, const std::string& draft, const InputPrompt& prompt);
    /// Says what is wrong with the text, and selects the place.
    void showError(const InputError& error);
    void edit();

signals:
    void drafted(const std::string& text);
    void entered();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void say(const QString& text, bool error);
    void showSentenceOrLine(bool editing);

    QBoxLayout* row_;
    QLineEdit* line_;
    QLabel* sentence_;
    QToolButton* opener_;
    QLabel* below_;
    std::string input_;
};

} // namespace lambent
