#pragma once

#include "app/workbench/commands.h"
#include "app/workbench/lane.h"
#include "core/export/options.h"
#include "core/net/frame.h"

#include <QWidget>

namespace lambent {

/// One of the tabs under the net that has commands of its own. It works only while it is on show.
class Panel : public QWidget {
    Q_OBJECT

public:
    virtual bool owns(Command command) const = 0;
    /// These three take commands that it owns.
    virtual bool can(Command command) const = 0;
    virtual bool isOn(Command command) const = 0;
    virtual void perform(Command command) = 0;
    virtual std::vector<Lane*> lanes() = 0;
    /// Sets the options that export what it shows.
    virtual void describeTo(ExportOptions& options) const = 0;

signals:
    void changed();
    /// The part of the net that goes with what it shows.
    void previewed(const lambent::Links& links, const std::vector<lambent::NodeId>& nodes);
};

} // namespace lambent
