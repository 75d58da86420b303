#pragma once

#include "core/draw/motion.h"
#include "core/figure/net_figure.h"
#include "core/net/cut/reduction.h"

namespace lambent {

/// Draws the states of one net's reduction. They share a layout, so a step moves nothing but links and cuts.
class CutPainter {
public:
    /// The net must outlive the painter.
    CutPainter(const CutNet& net, Lettering lettering, std::optional<double> width, Measure measure);

    /// The two formulas of the cut `marked`, counted from 0, stand out. Each cut has the tag of tagOf().
    Figure figure(const Reduction& state, std::optional<std::size_t> marked = {}) const;
    /// A box around the figures of all the states.
    const Box& extent() const { return extent_; }

    static Tag tagOf(Cut cut) { return Tag::item(cut.left); }
    /// What becomes of what, when a cut of this state is reduced.
    static Heirs heirsOf(const Reduction& state, std::size_t cut);

private:
    NetDrawing drawingOf(const Reduction& state, std::vector<NodeId> lit) const;
    double levelBelow(Cut cut, double inside) const;
    double lowestLevel(Cut cut, double inside) const;

    const CutNet* net_;
    Measure measure_;
    NetLayout layout_;
    std::vector<double> heights_; // by line
    Box extent_;
};

/// The term of a state, with its words. Empty for a classical net.
Text termTextOf(const Reduction& state);

} // namespace lambent
