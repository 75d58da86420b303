#include "core/engines/fowler/base_atg.h"

#include <algorithm>

namespace lambent {

std::optional<std::string> whyNoChart(const Frame& frame, Calculus calculus) {
    if (!hasStrings(calculus))
        return "The chart is for L and L*, not " + std::string(nameOf(calculus)) + ".";
    for (NodeId node = 0; node < frame.nodeCount(); ++node)
        if (frame[node].isProduct())
            return "The chart is for sequents without products, and this one has " + frame.describe(node) + ".";
    return std::nullopt;
}

BaseAtg::BaseAtg(const Frame& frame) : vertices(static_cast<std::size_t>(frame.atomCount()) + 1) {
    std::vector<AtomId> heads(static_cast<std::size_t>(frame.nodeCount()));
    for (NodeId id = 0; id < frame.nodeCount(); ++id) {
        const Frame::Node& node = frame[id];
        heads[id] = node.isAtom() ? node.atoms.first : heads[node.result];
        if (node.isImplication() && node.positive)
            vertices[heads[node.argument]].source = heads[id];
        else if (node.isImplication())
            vertices[heads[node.argument]].parent = heads[id];
    }
    vertices[heads[frame.goal()]].parent = tau;
    for (AtomId atom = 1; atom <= frame.atomCount(); ++atom) {
        if (vertices[atom].parent >= 0)
            vertices[vertices[atom].parent].children.push_back(atom);
        if (vertices[atom].source != 0)
            vertices[vertices[atom].source].destinations.push_back(atom);
    }
}

} // namespace lambent
