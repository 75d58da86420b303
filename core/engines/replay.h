#pragma once

#include "core/figure/net_layout.h"
#include "core/logic/trace.h"
#include "core/support/budget.h"
#include "core/support/count.h"

#include <memory>

namespace lambent {

/// A finished run of an engine that can be shown at any of its steps. It is all that the stepper and the exports
/// know of an engine. It does not change, so any thread may read it.
///
/// Position 0 is before the first step, position p is just after step p, and end() is the result.
class Replay {
public:
    /// What to draw, and how.
    struct Scene {
        std::size_t position = 0;
        int selected = -1;    ///< an item, such as an arc
        bool compact = false; ///< the drawing for long input
        bool frame = false;   ///< with the formula trees, not only the row of atoms
        Lettering lettering;
        std::optional<Box> window;    ///< whatever lies outside this box may be left out
        double scale = 1;             ///< the zoom; whatever is too small to see may be left out
        std::optional<double> width;  ///< the width to fit the layout to, if the replay can
        std::optional<double> height; ///< the height to fit state() to, if the replay can
        Links proof;                  ///< a proof that the final position may highlight
        int pointed = -1;             ///< the item that the user points at
        double stretch = 1;           ///< how much wider than usual the cells of a triangle are
    };

    Replay() = default;
    Replay(const Replay&) = delete;
    Replay& operator=(const Replay&) = delete;
    virtual ~Replay() = default;

    const Trace& trace() const { return trace_; }
    std::size_t end() const { return trace_.size() + 1; }
    /// The step that leads to `position`; null at position 0 and at end().
    const Step* stepAt(std::size_t position) const {
        return position == 0 || position == end() ? nullptr : &trace_[position - 1];
    }
    std::string sentence(std::size_t position) const;

    /// Whether the replay has the compact drawing, or for `false` the full one. If it has both, the full one is
    /// preferred while it is small.
    virtual bool canDraw(bool compact) const { return !compact; }
    virtual bool prefersCompact() const { return false; }
    /// The state of the engine. Its items are tagged.
    virtual Figure state(const Scene& scene, const Measure& measure) const = 0;
    /// A box that contains state() at every position.
    virtual Box extent(const Scene& scene, const Measure& measure) const = 0;
    /// A close-up of the selected item, or else of the step; perhaps empty. It may be slow, and may throw
    /// InputError.
    virtual Figure detail(const Scene& /*scene*/, const Measure& /*measure*/) const { return {}; }
    /// The links of the selected item, or else of the step.
    virtual Links links(const Scene& scene) const = 0;

    /// The links of an item that is pointed at, and of any others that are drawn as one with it.
    virtual Links linksAround(const Scene& scene) const {
        return links({.position = scene.position, .selected = scene.pointed});
    }
    /// The positions of the steps that build a proof, in order. Throws Stopped.
    virtual std::vector<std::uint32_t> stepsOf(const Links& proof, Budget& budget) const;
    /// Whether it fills a chart, in which each step's span is the cell of its result.
    virtual bool hasCells() const { return false; }

    /// Lettering that keeps its size at every zoom, and so is in pixels from the corner of the scene's window: that
    /// over state(), and that in a strip of the height rulerHeight below it.
    virtual Figure overlay(const Scene& /*scene*/, const Measure& /*measure*/) const { return {}; }
    virtual Figure ruler(const Scene& /*scene*/, const Measure& /*measure*/) const { return {}; }

    /// The number of items that exist at a position. They are numbered from 0.
    virtual int itemsAt(std::size_t /*position*/) const { return 0; }
    virtual std::string describe(int /*item*/) const { return {}; }
    /// For the item that is pointed at, and any others that are drawn as one with it.
    virtual std::string describeAround(const Scene& scene) const { return describe(scene.pointed); }
    /// Whether the sentences and figures refer to the variables of the labelled frame.
    virtual bool usesVariables() const { return false; }
    virtual bool hasDetail() const { return false; }
    /// Whether state() is lines of text, which are read from the top and grow downwards.
    virtual bool isListing() const { return false; }
    /// Labels for the left margin, if state() has to be cut into strips.
    virtual Figure heading(const Measure& /*measure*/) const { return {}; }
    /// Whether the run finished and every step was recorded.
    bool complete() const { return complete_ && !trace_.truncated(); }

protected:
    /// The last sentence of a search; also sets `complete_`. `stopped` is why the search ended early, or empty.
    std::string closingOfSearch(std::size_t proofs, const std::string& stopped);

    std::string closingOfChart(const Count& proofs) const;

    bool complete_ = true;
    Trace trace_;
    std::string opening_;
    std::string closing_;
};

/// The memory limit for a chart that is kept for a replay.
inline constexpr std::size_t mostReplayBytes = std::size_t{192} << 20;

} // namespace lambent
