#include "views/message_strip.h"

#include "core/support/text.h"
#include "views/glossary.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace lambent {

MessageStrip::MessageStrip(const QString& name, QWidget* parent)
    : QWidget(parent), sign_(plainLabel()), text_(plainLabel()) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    text_->setAccessibleName(name);
    text_->setWordWrap(true);
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    text_->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    sign_->setAlignment(Qt::AlignTop | Qt::AlignHCenter);
    followFont(*this, [this] { sign_->setFixedWidth(fontMetrics().height() + 6); });
    QBoxLayout* row = newRow(this);
    row->setContentsMargins(8, 4, 10, 4); // these margins leave the text exactly two lines
    row->addWidget(sign_);
    row->addWidget(text_, 1);
    QToolButton* lookUp = flatButton("?", tr("Look up in the glossary"));
    lookUp->setFocusPolicy(Qt::NoFocus);
    connect(lookUp, &QToolButton::clicked, this, [this] { showGlossary(*window(), glossaryTermIn(text())); });
    row->addWidget(lookUp, 0, Qt::AlignTop);
    row->setSizeConstraint(QLayout::SetNoConstraint);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

void MessageStrip::setMessage(const Message& message) {
    constexpr std::size_t mostLetters = 600;
    plain_ = qString(shortened(message.text, mostLetters));
    sign_->setText(message.tone == Tone::Blame    ? "✕"
                   : message.tone == Tone::Accent ? "✓"
                   : plain_.isEmpty()             ? ""
                                                  : "›");
    setTone(*sign_, message.tone);
    setTone(*text_, message.tone == Tone::Muted ? Tone::Muted : Tone::Plain);
    setProse(*text_, plain_);
    text_->setToolTip(text_->heightForWidth(text_->width()) > text_->height() ? plainTip(plain_) : QString());
}

} // namespace lambent
