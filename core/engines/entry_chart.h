#pragma once

#include "core/draw/text.h"
#include "core/engines/stretch.h"
#include "core/forest/k_best.h"
#include "core/logic/trace.h"
#include "core/net/frame.h"

#include <memory>

namespace lambent {

/// A chart over all the lexical entries of a sentence at once. Its frame has the formula of every entry, so a
/// linking in the chart is a choice of entries together with a proof.
class EntryChart {
public:
    EntryChart() = default;
    EntryChart(const EntryChart&) = delete;
    EntryChart& operator=(const EntryChart&) = delete;
    virtual ~EntryChart() = default;

    virtual const Frame& frame() const = 0;
    /// Fills the chart and returns its proofs. Call it once. Throws Stopped.
    virtual Forest fill(Budget& budget, Trace* trace) = 0;
    /// The readings of the full chart by weight, if the chart has its own way to weigh them. A link between
    /// neighbours weighs `unit`, and `entries` has the weight of each entry. A chart that returns nothing here must
    /// have a forest that builds a linking from the inside out, so that the depth of each link can be read off.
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

/// The input of a chart's replay: a sequent, or all the entries of a sentence.
struct ChartInput {
    Frame frame;
    Stretches stretches;
    /// For each atom of `frame`, its number in the net on show, or 0 if that net lacks it. Empty if the net on show
    /// is that of `frame` itself.
    std::vector<AtomId> shown;

    /// Renumbers links of `frame` for the net on show. Empty if that net lacks one of their atoms.
    Links shownLinks(Links links) const;
    /// The caption for the words that begin at a position; empty if no entry begins there.
    Text wordsAt(int position) const;
};

} // namespace lambent
