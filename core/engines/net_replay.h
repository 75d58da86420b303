#pragma once

#include "core/engines/replay.h"
#include "core/figure/net_figure.h"
#include "core/forest/forest.h"

namespace lambent {

/// The replay of a search whose state is drawn on the net itself: links() are its made links.
class NetReplay : public Replay {
public:
    Figure state(const Scene& scene, const Measure& measure) const override;
    Box extent(const Scene& scene, const Measure& measure) const override;

protected:
    NetReplay(Frame frame, Calculus calculus) : frame_(std::move(frame)), calculus_(calculus) {}

    /// Runs a search that packs the proofs, and sets the closing sentence. Returns the first proof, or no links.
    Links pack(const Budget& budget, const std::function<Forest(Budget&)>& search);

    /// What stands out at a step.
    virtual NetMarks marksOf(const Step& step) const = 0;

    Frame frame_;
    Calculus calculus_;

private:
    NetDrawing drawingOf(const Scene& scene, const NetMarks& marks, const Measure& measure) const;
};

} // namespace lambent
