#include "views/controls.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFontDatabase>
#include <QLabel>
#include <QPlainTextEdit>
#include <QStandardItemModel>
#include <QStyle>
#include <QToolButton>
#include <array>

namespace lambent {

QLabel* plainLabel(Tone tone, const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    setTone(*label, tone);
    return label;
}

void setTone(QLabel& label, Tone tone) {
    constexpr std::array names{"plain", "muted", "accent", "blame"};
    const QString name = names.at(static_cast<std::size_t>(tone));
    if (label.property("tone") == name)
        return;
    label.setProperty("tone", name);
    label.style()->polish(&label);
}

QString plainTip(const QString& text) {
    return "<p>" + text.toHtmlEscaped() + "</p>";
}

QToolButton* flatButton(QAction* action) {
    QToolButton* button = flatButton({}, action->text().remove('&'));
    button->setDefaultAction(action);
    button->setMinimumWidth(24); // in a narrow window its text is cut short, rather than the panels beside it
    return button;
}

QToolButton* flatButton(const QString& text, const QString& name) {
    auto* button = new QToolButton;
    button->setProperty("flat", true);
    button->setText(text);
    button->setToolTip(name);
    button->setAccessibleName(name);
    return button;
}

void offerChoice(QComboBox& box, int index, const QString& whyNot) {
    QStandardItem* item = static_cast<QStandardItemModel*>(box.model())->item(index);
    item->setEnabled(whyNot.isEmpty());
    item->setToolTip(whyNot.isEmpty() ? QString() : plainTip(whyNot));
    item->setAccessibleDescription(whyNot);
}

QFont typewriterFont() {
    QFont font;
    font.setFamilies({QFontInfo(QFontDatabase::systemFont(QFontDatabase::FixedFont)).family()});
    return font;
}

QPlainTextEdit* sourceView(const QString& name) {
    auto* view = new QPlainTextEdit;
    view->setAccessibleName(name);
    view->setReadOnly(true);
    view->setFrameShape(QFrame::NoFrame);
    view->setLineWrapMode(QPlainTextEdit::NoWrap);
    view->setFont(typewriterFont());
    view->document()->setDocumentMargin(8);
    return view;
}

QBoxLayout* newRow(QWidget* parent) {
    auto* row = new QHBoxLayout(parent);
    row->setContentsMargins(10, 3, 10, 3);
    row->setSpacing(2);
    return row;
}

QBoxLayout* newColumn(QWidget* parent) {
    auto* column = new QVBoxLayout(parent);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    return column;
}

} // namespace lambent
