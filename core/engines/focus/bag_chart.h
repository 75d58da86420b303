#pragma once

#include "core/engines/focus/input_kinds.h"
#include "core/support/count.h"

#include <map>

namespace lambent::focus {

/// Focused search in LP over multisets. It counts *shapes*: proofs in which the inputs of one kind in a context are
/// not told apart. A context with m inputs of a kind has m! proofs for each shape. Work that is stopped can be
/// resumed, since a question is remembered only with its answer.
class BagChart {
public:
    BagChart(const Frame& frame, const Links& given, InputKinds::Likeness likeness)
        : frame_(&frame), kinds_(frame, given, likeness) {}

    InputKinds& kinds() { return kinds_; }
    /// The budget of the calls that follow, all of which throw Stopped.
    void use(Budget& budget) { budget_ = &budget; }

    /// The number of proofs of the whole sequent.
    Count count();
    /// For a positive and a negative atom that stand for their roles: the number of links between such atoms,
    /// summed over all proofs.
    std::map<std::pair<NodeId, NodeId>, Count> linksByRole();

    /// The shapes that prove a positive node from the bag, or all the arguments of a negative one.
    Count shapes(NodeId node, const Bag& bag) { return valueOf(ask(node, bag)); }
    Count proofsOfShape(const Bag& bag) const;
    /// The goal for which the context of `node` is divided, and the node that gets the remainder.
    std::pair<NodeId, NodeId> sidesOf(NodeId node) const;

private:
    static constexpr int impossible = 0; // the state without a shape
    static constexpr int trivial = 1;    // the state with one shape, and no parts

    /// A question with its answer. A state comes after its parts.
    struct State {
        Bag bag;
        NodeId node = -1;
        Count shapes;
    };
    struct Slot {
        std::uint32_t hash = 0;
        int state = -1;
    };
    /// A state as another uses it.
    struct Part {
        int state = impossible;
        NodeId goal = -1; // if the state is of an atomic goal, which it knows only by name: the role of that goal
        Count ways = 1;   // a new hypothesis may be any of the inputs of its kind
    };

    Part ask(NodeId node, Bag bag);
    Part whole();
    Count valueOf(const Part& part) const { return part.ways * states_[part.state].shapes; }
    int stateOf(NodeId node, const Bag& bag);
    void remember(Slot slot);
    template <class Visit>
    void expand(NodeId node, const Bag& bag, const Visit& visit);

    const Frame* frame_;
    InputKinds kinds_;
    Budget* budget_ = nullptr;
    std::vector<State> states_{{}, {.shapes = 1}};
    std::vector<Slot> slots_ = std::vector<Slot>(256);
    std::vector<NodeId> questions_; // by node: the node under which its states are kept
};

} // namespace lambent::focus
