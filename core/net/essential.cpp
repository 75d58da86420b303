#include "core/net/essential.h"

#include <algorithm>

namespace lambent {
namespace {

NodeId partnerNode(const Frame& frame, const Partners& partners, NodeId atom) {
    const AtomId partner = partners[frame[atom].atoms.first];
    return partner == 0 ? -1 : frame.nodeOf(partner);
}

} // namespace

std::array<NodeId, 2> successors(const Frame& frame, const Partners& partners, NodeId node) {
    const Frame::Node& here = frame[node];
    if (here.positive)
        return {here.parent < 0 || frame[here.parent].positive ? here.parent : frame[here.parent].result, -1};
    if (here.isProduct())
        return here.premises;
    return {here.isAtom() ? partnerNode(frame, partners, node) : here.result, -1};
}

std::array<NodeId, 2> predecessors(const Frame& frame, const Partners& partners, NodeId node) {
    const Frame::Node& here = frame[node];
    if (!here.positive) {
        if (here.parent < 0 || frame[here.parent].positive)
            return {-1, -1};
        return {here.parent, frame[here.parent].argument};
    }
    if (here.isProduct())
        return here.premises;
    return {here.isAtom() ? partnerNode(frame, partners, node) : here.result, -1};
}

std::vector<Arrow> arrowsOf(const Frame& frame, const Partners& partners) {
    std::vector<Arrow> arrows;
    for (NodeId node = 0; node < frame.nodeCount(); ++node)
        for (const NodeId next : successors(frame, partners, node))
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
