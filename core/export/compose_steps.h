#pragma once

#include "core/draw/strip_cutter.h"
#include "core/engines/replay.h"
#include "core/export/composed_figure.h"

namespace lambent {

/// The positions of a replay that get a slide, in order. `proof` is for Stride::Proof. Throws InputError.
std::vector<std::size_t> positionsToExport(const Replay& replay, const ExportOptions& options,
                                           const Links& proof = {});

/// The states of a replay within the width of a scene. If the replay's own layout cannot meet that width, the
/// states are cut into strips.
class FittedStates {
public:
    /// The replay and the measure must outlive this object.
    FittedStates(const Replay& replay, Replay::Scene scene, const Measure& measure);

    Figure state(const Replay::Scene& scene) const;
    Box extent(const Replay::Scene& scene) const;

private:
    const Replay* replay_;
    const Measure* measure_;
    std::optional<StripCutter> cutter_;
};

/// A replay as the stepper shows it: the state, its detail, and the sentence of the step. Throws InputError.
void composeSteps(ComposedFigure& composed, const Replay& replay, const ExportOptions& options,
                  const Measure& measure);

/// Throws InputError if there are more slides than a talk could use.
void checkSlides(std::size_t slides);

} // namespace lambent
