#include "core/net/classical_derivation.h"

#include "core/support/components.h"

namespace lambent {

Derivation derivationOf(const Frame& frame, const Partners& partners, const Assembly& assembly) {
    Derivation derivation;
    std::vector<ClassicalStep>& steps = derivation.steps;
    steps.reserve(static_cast<std::size_t>(frame.nodeCount()));
    Components subproofs(frame.nodeCount());
    std::vector<int> lastSteps(static_cast<std::size_t>(frame.nodeCount())); // by subproof
    const auto lastStepOf = [&](NodeId node) -> int& { return lastSteps[subproofs.find(node)]; };
    // Adds a step, whose conclusion has what the subproofs of two nodes had.
    const auto add = [&](const ClassicalStep& step, NodeId one, NodeId other) {
        subproofs.join(one, other);
        lastStepOf(one) = static_cast<int>(steps.size());
        steps.push_back(step);
    };
    const auto mixIfApart = [&](NodeId one, NodeId other) {
        if (!subproofs.together(one, other))
            add({ClassicalRule::Mix, {lastStepOf(one), lastStepOf(other)}}, one, other);
    };

    for (NodeId id = 0; id < frame.nodeCount(); ++id) {
        if (const Frame::Node& node = frame[id]; node.isAtom() && partners[node.atoms.first] > node.atoms.first) {
            const NodeId other = frame.nodeOf(partners[node.atoms.first]);
            add({.rule = ClassicalRule::Axiom, .formula = id, .other = other}, id, other);
        } else if (node.isProduct() && node.isLeaf() && node.positive) {
            add({.rule = ClassicalRule::One, .formula = id}, id, id);
        }
    }
    for (const NodeId id : assembly.order) {
        const auto [left, right] = frame[id].premises;
        if (frame[id].isBottom()) {
            const NodeId host = assembly.jumps[id] < 0 ? id : assembly.jumps[id];
            if (host == id)
                add({ClassicalRule::EmptyMix}, id, id);
            add({ClassicalRule::Bottom, {lastStepOf(host), -1}, id, assembly.jumps[id]}, id, host);
        } else if (frame[id].isPar()) {
            mixIfApart(left, right);
            add({ClassicalRule::Par, {lastStepOf(left), -1}, id}, id, left);
        } else {
            const ClassicalStep step{ClassicalRule::Tensor, {lastStepOf(left), lastStepOf(right)}, id};
            subproofs.join(left, right);
            add(step, id, left);
        }
    }
    for (const NodeId root : frame.roots())
        mixIfApart(frame.roots().front(), root);
    return derivation;
}

Jumps jumpsOf(const Frame& frame, const Proof& proof) {
    Jumps jumps;
    for (const ClassicalStep& step : proof.steps()) {
        if (step.rule == ClassicalRule::Bottom) {
            jumps.resize(static_cast<std::size_t>(frame.nodeCount()), -1);
            jumps[step.formula] = step.other;
        }
    }
    return jumps;
}

} // namespace lambent
