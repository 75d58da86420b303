#pragma once

#include "app/workbench/commands.h"
#include "app/workbench/lane.h"
#include "core/export/options.h"
#include "core/net/frame.h"

#include <QWidget>

namespace lambent {

/// A part of a page that may have commands and background work of its own.
class Panel : public QWidget {
    Q_OBJECT

public:
    virtual bool owns(Command /*command*/) const { return false; }
    /// These three take commands that it owns.
    virtual bool can(Command /*command*/) const { return true; }
    virtual bool isOn(Command /*command*/) const { return false; }
    virtual void perform(Command /*command*/) {}
    virtual std::vector<Lane*> lanes() { return {}; }
    /// Sets the options that export what it shows.
    virtual void describeTo(ExportOptions& /*options*/) const {}

signals:
    void changed();
    /// The part of the net that goes with what it shows.
    void previewed(const lambent::Links& links, const std::vector<lambent::NodeId>& nodes);
};

} // namespace lambent
