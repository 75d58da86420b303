#include "app/workbench/shell/status_line.h"

#include "app/workbench/shell/document_tab.h"
#include "views/paint/fonts.h"

#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace lambent {

StatusLine::StatusLine(const Actions& actions)
    : summary_(elidingLabel()), notice_(plainLabel(Tone::Accent)), progress_(new QProgressBar),
      stop_(flatButton(actions["search.stop"])), goOn_(flatButton(actions["search.goOn"])) {
    setSizeGripEnabled(false);
    summary_->setAccessibleName(tr("Status"));
    summary_->setContentsMargins(10, 0, 0, 0);
    summary_->setMinimumHeight(stop_->sizeHint().height());
    progress_->setAccessibleName(tr("Progress"));
    progress_->setFixedSize(160, fontMetrics().height());
    progress_->setFormat(tr("%p% decided"));
    addWidget(summary_, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{notice_, progress_, stop_, goOn_}) {
        addPermanentWidget(widget);
        widget->hide();
    }
    constexpr int milliseconds = 250;
    lasting_.setSingleShot(true);
    lasting_.setInterval(milliseconds);
    connect(&lasting_, &QTimer::timeout, progress_, &QWidget::show);
    connect(&lasting_, &QTimer::timeout, stop_, &QWidget::show);
}

void StatusLine::notice(const QString& text) {
    constexpr int milliseconds = 8000;
    notice_->setText(fontMetrics().elidedText(text, Qt::ElideMiddle, 600) + "  ");
    notice_->show();
    QTimer::singleShot(milliseconds, notice_, &QWidget::hide);
}

void StatusLine::present(const DocumentTab& tab) {
    const std::optional<double> share = tab.workspace().progress();
    summary_->setText(qString(tab.workspace().summary()));
    goOn_->setVisible(tab.can("search.goOn"));
    progress_->setRange(0, share ? 100 : 0);
    progress_->setValue(static_cast<int>(100 * share.value_or(0)));
    if (!tab.working()) {
        lasting_.stop();
        progress_->hide();
        stop_->hide();
    } else if (!lasting_.isActive()) {
        lasting_.start();
    }
}

} // namespace lambent
