#pragma once

#include <QDialog>

namespace lambent {

/// Pages in Markdown, beside a list of them.
class ManualView : public QDialog {
public:
    /// The list is that of the links in the table of `contents`, which is a resource.
    ManualView(const QString& contents, QWidget* parent);
};

} // namespace lambent
