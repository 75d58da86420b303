#include "core/net/essential.h"

#include <algorithm>

namespace lambent {
namespace {

NodeId partnerNode(const ProofStructure& structure, const Partners& partners, NodeId atom) {
    const AtomId partner = partners[structure[atom].atoms.first];
    return partner == 0 ? -1 : structure.nodeOf(partner);
}

} // namespace

std::array<NodeId, 2> successors(const ProofStructure& structure, const Partners& partners, NodeId node) {
    const ProofStructure::Node& here = structure[node];
    if (here.positive)
        return {here.parent < 0 || structure[here.parent].positive ? here.parent : structure[here.parent].result,
                -1};
    if (here.isProduct())
        return here.premises;
    return {here.isAtom() ? partnerNode(structure, partners, node) : here.result, -1};
}

std::array<NodeId, 2> predecessors(const ProofStructure& structure, const Partners& partners, NodeId node) {
    const ProofStructure::Node& here = structure[node];
    if (!here.positive) {
        if (here.parent < 0 || structure[here.parent].positive)
            return {-1, -1};
        return {here.parent, structure[here.parent].argument};
    }
    if (here.isProduct())
        return here.premises;
    return {here.isAtom() ? partnerNode(structure, partners, node) : here.result, -1};
}

std::vector<Arrow> arrowsOf(const ProofStructure& structure, const Partners& partners) {
    std::vector<Arrow> arrows;
    for (NodeId node = 0; node < structure.nodeCount(); ++node)
        for (const NodeId next : successors(structure, partners, node))
            if (next >= 0)
                arrows.push_back({node, next});
    return arrows;
}

Walker::Walker(const Frame& frame) : frame_(&frame), via_(static_cast<std::size_t>(frame.nodeCount()), unseen) {}

const std::vector<NodeId>& Walker::forward(const Partners& partners, NodeId start, NodeId avoid) {
    return walk(partners, start, avoid, true);
}

const std::vector<NodeId>& Walker::backward(const Partners& partners, NodeId start) {
    return walk(partners, start, -1, false);
}

const std::vector<NodeId>& Walker::walk(const Partners& partners, NodeId start, NodeId avoid, bool forwards) {
    for (const NodeId node : visited_)
        via_[node] = unseen;
    visited_.assign(1, start);
    via_[start] = -1;
    for (std::size_t done = 0; done < visited_.size(); ++done) {
        const NodeId node = visited_[done];
        for (const NodeId next : (forwards ? successors : predecessors)(*frame_, partners, node)) {
            if (next >= 0 && next != avoid && !reached(next)) {
                via_[next] = node;
                visited_.push_back(next);
            }
        }
    }
    return visited_;
}

std::vector<NodeId> Walker::pathTo(NodeId node) const {
    std::vector<NodeId> path;
    for (; node >= 0; node = via_[node])
        path.push_back(node);
    std::ranges::reverse(path);
    return path;
}

} // namespace lambent
