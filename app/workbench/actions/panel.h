#pragma once

#include "app/workbench/actions/actions.h"
#include "app/workbench/actions/handlers.h"
#include "app/workbench/document/background_job.h"
#include "core/export/options.h"
#include "views/message_strip.h"

#include <QWidget>

namespace lambent {

/// A part of a tab that may handle actions and have background jobs of its own.
class Panel : public QWidget {
    Q_OBJECT

public:
    const Handlers& handlers() const { return handlers_; }
    /// The panel's background jobs, for the status line to watch and to stop.
    virtual std::vector<BackgroundJob*> jobs() { return {}; }
    /// The panel's row of controls, which stands in the title bar of its dock; or null.
    QWidget* titleTools() const { return titleTools_; }
    /// Makes that row, and returns its layout.
    QBoxLayout* newTitleRow() { return newRow(titleTools_ = new QWidget(this)); }
    /// Sets the options that export what the panel shows.
    virtual void describeTo(ExportOptions& /*options*/) const {}

signals:
    /// The state of the panel's actions may have changed.
    void changed();
    /// The panel asks to be opened and brought forward.
    void wanted();
    /// A message for the strip under the net or the tree.
    void said(const lambent::Message& message);
    /// Asks to highlight the part of the net that goes with what the panel shows.
    void previewed(const lambent::Links& links, const std::vector<lambent::NodeId>& nodes);

protected:
    Handlers handlers_;

private:
    QWidget* titleTools_ = nullptr;
};

} // namespace lambent
