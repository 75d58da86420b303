#pragma once

#include <QString>
#include <functional>

class QAction;
class QBoxLayout;
class QComboBox;
class QFont;
class QLabel;
class QPlainTextEdit;
class QToolButton;
class QWidget;

/// The small widgets that the panels share.
namespace lambent {

enum class Tone { Plain, Muted, Accent, Blame };

/// A label that never takes its text for HTML.
QLabel* plainLabel(Tone tone = Tone::Plain, const QString& text = {});
void setTone(QLabel& label, Tone tone);
/// A tooltip that shows the text as it is.
QString plainTip(const QString& text);

QToolButton* flatButton(QAction* action);
QToolButton* flatButton(const QString& text, const QString& name);

/// Disables an item if there is a reason, which its tooltip then gives.
void offerChoice(QComboBox& box, int index, const QString& whyNot);
/// Its size follows that of the application's font.
QFont typewriterFont();
/// Calls `fit` now, and whenever the widget's font has changed.
void followFont(QWidget& widget, std::function<void()> fit);
/// For text to read and copy, in a typewriter font.
QPlainTextEdit* sourceView(const QString& name);

/// A line of controls, and a stack of widgets that touch.
QBoxLayout* newRow(QWidget* parent = nullptr);
QBoxLayout* newColumn(QWidget* parent = nullptr);

} // namespace lambent
