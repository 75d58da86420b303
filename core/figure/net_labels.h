#pragma once

#include "core/figure/net_shape.h"

/// The labels of a frame's nodes and words, with their tags and their names for TikZ. All are centred on the
/// origin.
namespace lambent {

/// The polarity of a node: "+" or "−".
std::string polaritySign(const Frame& frame, NodeId node);
Label nodeLabel(const Frame& frame, NodeId node, Text text, Role role, const Measure& measure);
/// The label of the word of antecedent formula `index`, counted from 0.
Label wordLabel(const Sequent& sequent, std::size_t index, const Measure& measure);

/// The measured labels of a frame, as input for layOutShape().
struct FrameShape {
    std::vector<ShapeNode> nodes;
    std::vector<Label> formulas; ///< of the antecedent, and then the goal
};

FrameShape shapeOfFrame(const Frame& frame, Calculus calculus, Lettering lettering, const Measure& measure);

} // namespace lambent
