#pragma once

#include "core/figure/net_figure.h"
#include "core/figure/net_fit.h"

#include <memory>

namespace lambent {

/// The layout of a net in a view. Its lines stay where they are while links are made one by one.
class NetArrangement {
public:
    struct Content {
        std::shared_ptr<const Frame> frame; ///< none in an empty document
        std::shared_ptr<const NetPlanner> planner;
        std::shared_ptr<const NetLayout> graph; ///< a layout by Graphviz, in place of lines
        Links links;
        bool essential = false;
        Marks marks;
        Links compared;
        bool choosers = false; ///< whether to leave room by the words for the sign of their menus
    };

    const Content& content() const { return content_; }
    /// Whether the net is set in lines, be it only one.
    bool inLines() const { return content_.frame && !content_.graph; }
    /// layout(), boxOf() and figure() require that the content has a frame.
    const NetLayout& layout() const { return content_.graph ? *content_.graph : fitted_.layout; }
    Box boxOf(AtomId atom) const;
    Figure figure(const NetMarks& marks) const;

    double scale() const { return fitted_.scale; }
    const Box& extent() const { return extent_; }

    /// Returns whether the net was laid out afresh. If a line has to grow, the line of the atom `anchor` stays put.
    bool setContent(Content content, AtomId anchor);
    /// Returns whether the net was laid out afresh. At a scale that the user chose, the level of detail is kept.
    bool setRoom(const ScreenRoom& room);

private:
    bool isComplete() const;
    bool fits() const { return extent_.height() * scale() <= room_.size.y; }
    bool needsLayout(const Content& before) const;
    void layOut();
    void stackLines(const std::vector<double>& heights);
    NetScene sceneOf(const NetMarks& marks) const;

    Content content_;
    ScreenRoom room_;
    FittedNet fitted_;
    std::vector<double> heights_; // one for each line, as in `baselines_`
    std::vector<double> baselines_;
    double lift_ = 0; // how far the first line has moved up from y = 0
    Box extent_;
};

} // namespace lambent
