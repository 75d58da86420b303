#pragma once

#include "core/draw/text.h"
#include "core/engines/stretch.h"
#include "core/forest/k_best.h"
#include "core/logic/trace.h"
#include "core/net/frame.h"

#include <memory>

namespace lambent {

/// A chart over all the entries of a sentence at once. Its frame has the formula of every entry, and a linking of
/// that is a choice of entries together with a proof.
class EntryChart {
public:
    EntryChart() = default;
    EntryChart(const EntryChart&) = delete;
    EntryChart& operator=(const EntryChart&) = delete;
    virtual ~EntryChart() = default;

    virtual const Frame& frame() const = 0;
    /// Call it once. Throws Stopped.
    virtual Forest fill(Budget& budget, Trace* trace) = 0;
    /// The readings of the full chart by weight, if the chart has its own way to weigh them. A link between
    /// neighbours weighs `unit`, and `entries` has the weight of each entry. Without one, its forest must build a
    /// linking from the inside out, so that the depth of each link can be read off.
    virtual std::optional<KBest> weigh(KBest::Weight /*unit*/, const std::vector<KBest::Weight>& /*entries*/,
                                       Budget& /*budget*/) const {
        return std::nullopt;
    }
};

/// Makes an EntryChart of a class with frame() and fill(). A trace may keep that chart alive, so it is shared.
template <class Filled>
class EntryChartOf : public EntryChart {
public:
    explicit EntryChartOf(std::shared_ptr<Filled> chart) : chart_(std::move(chart)) {}

    const Frame& frame() const override { return chart_->frame(); }
    Forest fill(Budget& budget, Trace* trace) override { return chart_->fill(budget, trace); }

protected:
    std::shared_ptr<Filled> chart_;
};

/// What a chart's replay is of: a sequent, or all the entries of a sentence.
struct ChartInput {
    Frame frame;
    Stretches stretches;
    /// By atom: its number in the net that is on show, or 0 if it is not in that. Empty if that is this frame.
    std::vector<AtomId> shown;

    /// As links of the net on show; none if one of them is not in it.
    Links shownLinks(Links links) const;
    /// What stands under the words from a position to the next.
    Text wordsAt(int position) const;
};

} // namespace lambent
