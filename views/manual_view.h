#pragma once

#include <QDialog>
#include <QTextBrowser>

namespace lambent {

/// Shows the manual's Markdown pages beside a list of topics.
class ManualView : public QDialog {
public:
    /// `contents` is the resource path of a Markdown page. The links in its table become the topics.
    ManualView(const QString& contents, QWidget* parent);

    /// A fragment names a heading, in small letters and with hyphens for its spaces.
    void turnTo(const QUrl& page) { page_->setSource(page); }

private:
    QTextBrowser* page_;
};

} // namespace lambent
