#include "views/controls.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QEvent>
#include <QFontDatabase>
#include <QLabel>
#include <QPainter>
#include <QPlainTextEdit>
#include <QStandardItemModel>
#include <QStyle>
#include <QToolButton>
#include <array>

namespace lambent {

namespace {

class FontWatcher : public QObject {
public:
    FontWatcher(QWidget& widget, std::function<void()> fit) : QObject(&widget), fit_(std::move(fit)) {}

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::FontChange) // queued, so that the widget's children have the new font too
            QMetaObject::invokeMethod(this, fit_, Qt::QueuedConnection);
        return false;
    }

private:
    std::function<void()> fit_;
};

class ElidingLabel : public QLabel {
protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setPen(palette().color(foregroundRole()));
        painter.drawText(contentsRect(), Qt::AlignVCenter,
                         fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width()));
    }
};

} // namespace

void followFont(QWidget& widget, std::function<void()> fit) {
    fit();
    widget.installEventFilter(new FontWatcher(widget, std::move(fit)));
}

QLabel* plainLabel(Tone tone, const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    setTone(*label, tone);
    return label;
}

void setProse(QLabel& label, const QString& text) {
    const bool negates = text.contains("^⊥");
    label.setTextFormat(negates ? Qt::RichText : Qt::PlainText);
    label.setText(negates ? text.toHtmlEscaped().replace("^⊥", "<sup>⊥</sup>").replace('\n', "<br>") : text);
}

QLabel* elidingLabel(Tone tone) {
    auto* label = new ElidingLabel;
    label->setTextFormat(Qt::PlainText);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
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
    button->setToolButtonStyle(Qt::ToolButtonTextOnly);
    button->setMinimumWidth(24); // in a narrow window its text is cut short, rather than the panels beside it
    return button;
}

QToolButton* iconButton(QAction* action) {
    QToolButton* button = flatButton(action);
    button->setToolButtonStyle(Qt::ToolButtonIconOnly);
    followFont(*button, [button] { button->setIconSize(QSize(1, 1) * (button->fontMetrics().height() + 3)); });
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
