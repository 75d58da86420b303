#pragma once

#include "core/draw/graph.h"
#include "core/figure/marks.h"
#include "core/net/dependencies.h"

namespace lambent {

struct DependencyScene {
    Links links;
    Links compared; ///< the links of another proof to compare with
    Marks marks;
    std::optional<double> width; ///< without one, a single line
    std::optional<Span> stretch; ///< only these words, from 1
};

/// The words, with an arrow for each dependency; the arrow of a gap is dotted. An arrow is tagged with its first
/// link.
Figure dependencyFigure(const Frame& frame, const DependencyScene& scene, const Measure& measure);
Graph dependencyGraph(const Frame& frame, const Links& links, const Measure& measure);

} // namespace lambent
