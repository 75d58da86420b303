#pragma once

#include "core/engines/arc_replay.h"
#include "core/engines/fowler/chart.h"

namespace lambent {

/// Fowler's chart as arcs over the labelled atoms (his figure 3), or compactly as a triangle of entries. The detail
/// of a step shows its ATGs.
class ChartReplay : public ArcReplay {
public:
    ChartReplay(const Frame& frame, Calculus calculus, Budget& budget);

    const Chart& chart() const { return *chart_; }

    bool canDraw(bool compact) const override { return compact || !levels_.empty() || chart_->arcs().empty(); }
    bool prefersCompact() const override;
    Figure state(const Scene& scene, const Measure& measure) const override;
    Box extent(const Scene& scene, const Measure& measure) const override;
    Figure detail(const Scene& scene, const Measure& measure) const override;
    bool usesVariables() const override { return true; }
    bool hasDetail() const override { return true; }

private:
    const Frame& frame() const override { return chart_->frame(); }
    std::string nameOfArc(int arc) const override;
    Figure row(const Scene& scene, const Measure& measure, std::vector<Label>& atoms) const;
    Figure arcs(const Scene& scene, const Measure& measure) const;

    std::shared_ptr<Chart> chart_;
    std::vector<int> levels_; // by arc: the height at which it is drawn; empty if there are too many arcs to draw
    int height_ = 0;
};

} // namespace lambent
