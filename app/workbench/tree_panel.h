#pragma once

#include "app/workbench/commands.h"
#include "app/workbench/inquiry.h"
#include "views/message_strip.h"

#include <QWidget>

namespace lambent {

class FigureView;

/// The trees of the result that is selected. It stands where a lexicon has its net.
class TreePanel : public QWidget {
    Q_OBJECT

public:
    TreePanel(Inquiry& inquiry, const Commands& commands);

    FigureView& view() const { return *view_; }
    Lane& lane() { return lane_; }
    /// Shown until another result is.
    void say(const Message& message) { strip_->setMessage(message); }

private:
    void follow();
    void clear(const std::string& placeholder);

    Inquiry* inquiry_;
    FigureView* view_;
    MessageStrip* strip_;
    Lane lane_;
};

} // namespace lambent
