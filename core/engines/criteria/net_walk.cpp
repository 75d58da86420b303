#include "core/engines/criteria/net_walk.h"

#include "core/figure/net_planner.h"
#include "core/net/jumps.h"
#include "core/net/sequentialise.h"
#include "core/net/switching_paths.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/text.h"

namespace lambent {

NetWalk::NetWalk(WalkedNet net)
    : frame_(std::move(net.frame)), calculus_(net.calculus), links_(std::move(net.links)),
      partners_(partnersOf(links_, frame_.atomCount())) {
    if (frame_.nodeCount() > limits::nodesOfWalk)
        throw InputError("The net has " + withCommas(frame_.nodeCount()) +
                         " nodes, and the limit for watching it is " + withCommas(limits::nodesOfWalk) + ".");
    fault_ = findClassicalFault(frame_, links_, calculus_);
    if (fault_ || !isComplete())
        return;
    try {
        Budget budget = Budget().withSteps(limits::stepsToWatchJumps);
        if (isClassical(calculus_))
            assembly_ = assemble(frame_, partners_, calculus_, budget);
        const bool proved = isClassical(calculus_)
                                ? assembly_.has_value()
                                : std::holds_alternative<Proof>(certify(frame_, calculus_, links_));
        if (!assembly_)
            assembly_ = assemble(frame_, partners_, Calculus::MLL, budget);
        if (assembly_ && !proved)
            furtherFault_ = " But it is no proof in " + std::string(nameOf(calculus_)) + ", which asks for more: " +
                            (frame_.hasFeatures()     ? "features must unify, for one."
                             : allowsEmpty(calculus_) ? "nothing may cross."
                                                      : "no link may cross another, and no antecedent be empty.");
    } catch (const Stopped&) {
        jumpsUndecided_ = true;
    }
    jumps_ = assembly_ ? assembly_->jumps : jumpsUndecided_ ? Jumps() : nearestJumps(frame_);
    if (!assembly_ && !jumps_.empty())
        fault_ = findFaultWithJumps(frame_, links_, jumps_);
}

std::optional<bool> NetWalk::passes() const {
    return fault_ || (isComplete() && !jumpsUndecided_) ? std::optional(assembly_.has_value()) : std::nullopt;
}

std::string NetWalk::verdict() const {
    if (fault_ && jumps_.empty())
        return fault_->cycle.empty() ? "The structure is no net: a switching falls apart."
                                     : "The structure is no net: a switching has a cycle.";
    if (!isComplete())
        return "No switching shows a fault so far, with " +
               counted(frame_.atomCount() - 2 * links_.size(), "atom") + " still free.";
    if (jumpsUndecided_)
        return "Undecided: the search for the jumps of the ⊥s was stopped.";
    if (!assembly_)
        return "The structure is no net: wherever the ⊥s jump, some switching is no tree.";
    return (hasMix(calculus_) ? "The structure is a net: no switching has a cycle."
                              : "The structure is a net: every switching is a tree.") +
           furtherFault_;
}

std::string NetWalk::caption(std::size_t position) const {
    const std::string outcome = position == telling() ? verdict() : "";
    return sentence(position) + (outcome.empty() ? "" : " " + outcome);
}

NetWalk::Setting NetWalk::settingFor(Lettering lettering, std::optional<double> width, Measure measure) const {
    lettering.polarities = false; // their room beside the circles is needed for the switches
    NetLayout layout = NetPlanner(frame_, calculus_, lettering, measure).layOut({.width = width, .links = links_});
    return {std::move(layout), lettering, width, std::move(measure)};
}

NetWalk::Reply NetWalk::clicked(Tag tag, std::size_t position) const {
    if (tag.kind == Tag::Kind::Atom || tag.kind == Tag::Kind::Link)
        return chose(frame_.nodeOf(tag.first), position);
    return tag.kind == Tag::Kind::Node ? chose(tag.first, position) : Reply();
}

NetDrawing NetWalk::drawn(NetMarks marks, const Setting& setting) const {
    marks.jumps = jumps_;
    return drawNet(frame_, setting.layout, {.links = links_, .marks = std::move(marks)}, setting.measure);
}

void NetWalk::paint(NetPaint& paint, NodeId node, Ink ink) const {
    paint.nodes[node] = paint.edges[node] = paint.jumps[node] = ink;
    if (const AtomId atom = frame_[node].atoms.first; frame_[node].isAtom() && partners_[atom] != 0)
        paint.links[Link::between(atom, partners_[atom])] = ink;
}

std::string NetWalk::leavesText(const std::vector<NodeId>& nodes) const {
    std::vector<std::string> leaves;
    for (std::size_t at = 0; at < nodes.size(); ++at)
        if (frame_[nodes[at]].isLeaf() && (at == 0 || nodes[at] != nodes.front())) // a cycle ends where it began
            leaves.push_back(frame_.describe(nodes[at]));
    return listed(leaves);
}

} // namespace lambent
