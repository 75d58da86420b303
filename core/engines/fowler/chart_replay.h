#pragma once

#include "core/engines/fowler/chart.h"
#include "core/engines/replay.h"

namespace lambent {

/// Fowler's chart as arcs over the labelled atoms (his figure 3), or compactly as a triangle of entries. Its items
/// are the arcs. Where the width leaves no room for their numbers, the entries are dots.
class ChartReplay : public Replay {
public:
    ChartReplay(const Frame& frame, Calculus calculus, Budget& budget);

    const Chart& chart() const { return *chart_; }

    /// Whether the chart was filled without being stopped.
    bool full() const { return full_; }

    bool canDraw(bool compact) const override { return compact || !levels_.empty() || chart_->arcs().empty(); }
    bool prefersCompact() const override;
    Figure state(const Scene& scene, const Measure& measure) const override;
    Box extent(const Scene& scene, const Measure& measure) const override;
    Figure detail(const Scene& scene, const Measure& measure) const override;
    Links links(const Scene& scene) const override;
    int itemsAt(std::size_t position) const override;
    std::string describe(int item) const override;
    bool usesVariables() const override { return true; }
    bool hasDetail() const override { return true; }

private:
    /// How an arc is to stand out, weakest first.
    enum class Emphasis { Useless, Plain, Input, InProof, Current };
    struct Entry {
        Span span;
        int first; // its arcs are byEntry_[first, end), oldest first
        int end;
    };

    void index();
    Emphasis emphasisOf(int arc, const Scene& scene) const;
    Figure row(const Scene& scene, const Measure& measure, std::vector<Label>& atoms) const;
    Figure arcs(const Scene& scene, const Measure& measure) const;
    Figure triangle(const Scene& scene, const Measure& measure) const;
    bool needsDots(const Scene& scene) const;
    Figure dots(const Scene& scene, const Measure& measure) const;
    void drawEntry(const Entry& entry, int shown, const Scene& scene, const Measure& measure, Figure& figure) const;

    std::shared_ptr<Chart> chart_;
    bool full_ = false;
    std::vector<int> levels_; // by arc: the height at which it is drawn; empty if there are too many arcs to draw
    int height_ = 0;
    std::vector<int> byEntry_;
    std::vector<Entry> entries_;
};

} // namespace lambent
