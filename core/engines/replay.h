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
    struct Scene {
        std::size_t position = 0;
        int selected = -1;    ///< an item, such as an arc
        bool compact = false; ///< the drawing for long input
        bool frame = false;   ///< with the formula trees, not only the row of atoms
        Lettering lettering;
        std::optional<Box> window;    ///< what lies outside may be left out
        double scale = 1;             ///< and so may what is too small to see
        std::optional<double> width;  ///< to be met by layout, if the replay can
        std::optional<double> height; ///< of state(), likewise
        Links proof;                  ///< one that the result may point out
    };

    Replay() = default;
    Replay(const Replay&) = delete;
    Replay& operator=(const Replay&) = delete;
    virtual ~Replay() = default;

    const Trace& trace() const { return trace_; }
    std::size_t end() const { return trace_.size() + 1; }
    /// None at the two ends.
    const Step* stepAt(std::size_t position) const {
        return position == 0 || position == end() ? nullptr : &trace_[position - 1];
    }
    std::string sentence(std::size_t position) const;

    /// Whether there is a drawing of this kind. If there are both, the full one is the first choice while it is
    /// small.
    virtual bool canDraw(bool compact) const { return !compact; }
    virtual bool prefersCompact() const { return false; }
    /// The state of the engine. Its items are tagged.
    virtual Figure state(const Scene& scene, const Measure& measure) const = 0;
    /// Holds state() at every position.
    virtual Box extent(const Scene& scene, const Measure& measure) const = 0;
    /// The selected item, or else the step, at close range; perhaps nothing. It may be slow, and throw InputError.
    virtual Figure detail(const Scene& /*scene*/, const Measure& /*measure*/) const { return {}; }
    /// The links of the selected item, or else of the step.
    virtual Links links(const Scene& scene) const = 0;

    /// The items that are there at a position are numbered from 0.
    virtual int itemsAt(std::size_t /*position*/) const { return 0; }
    virtual std::string describe(int /*item*/) const { return {}; }
    /// Whether it speaks of the variables of the labelled frame.
    virtual bool usesVariables() const { return false; }
    virtual bool hasDetail() const { return false; }
    /// Whether its state is lines of text, which are read from the top and grow downwards.
    virtual bool isListing() const { return false; }
    /// Labels for the left margin, if state() has to be cut into strips.
    virtual Figure heading(const Measure& /*measure*/) const { return {}; }
    /// Whether the run came to its end, and all of it is here.
    bool complete() const { return complete_ && !trace_.truncated(); }

protected:
    /// `stopped` is why it did not come to its end, or empty.
    std::string closingOfSearch(std::size_t proofs, const std::string& stopped);

    std::string closingOfChart(const Count& proofs) const;

    bool complete_ = true;
    Trace trace_;
    std::string opening_;
    std::string closing_;
};

/// What a chart may take when it is kept to be shown.
inline constexpr std::size_t mostReplayBytes = std::size_t{192} << 20;

} // namespace lambent
