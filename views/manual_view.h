#pragma once

#include <QDialog>

namespace lambent {

/// Shows the manual's Markdown pages beside a list of topics.
class ManualView : public QDialog {
public:
    /// `contents` is the resource path of a Markdown page. The links in its table become the topics.
    ManualView(const QString& contents, QWidget* parent);
};

} // namespace lambent
