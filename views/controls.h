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
/// Gives such a label a plain text, in which ^⊥ is shown as a raised ⊥.
void setProse(QLabel& label, const QString& text);
/// A plain label of one line that takes whatever room it gets, and ends in an ellipsis if that is too little.
QLabel* elidingLabel(Tone tone = Tone::Plain);
void setTone(QLabel& label, Tone tone);
/// A tooltip that shows the text as it is.
QString plainTip(const QString& text);

QToolButton* flatButton(QAction* action);
/// A button with the action's icon in place of its text.
QToolButton* iconButton(QAction* action);
QToolButton* flatButton(const QString& text, const QString& name);

/// Disables the item unless `whyNot` is empty, and shows `whyNot` as its tooltip.
void offerChoice(QComboBox& box, int index, const QString& whyNot);
/// The system's fixed-width font, at the size of the application's font.
QFont typewriterFont();
/// Calls `fit` now, and whenever the widget's font has changed.
void followFont(QWidget& widget, std::function<void()> fit);
/// A read-only view in the typewriter font, for text to read and copy.
QPlainTextEdit* sourceView(const QString& name);

/// Layouts with the panels' spacing: a row of controls, and a column of widgets without gaps.
QBoxLayout* newRow(QWidget* parent = nullptr);
QBoxLayout* newColumn(QWidget* parent = nullptr);

} // namespace lambent
